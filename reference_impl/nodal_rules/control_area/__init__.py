"""ERCOT's authority as Control Area Operator (6.5.1.1), and the emergency capacity it may contract."""
