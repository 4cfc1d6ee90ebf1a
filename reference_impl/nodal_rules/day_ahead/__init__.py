"""The Day-Ahead Market (4.5.1), with the penalty factors of Attachment P."""
