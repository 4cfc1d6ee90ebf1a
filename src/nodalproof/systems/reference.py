"""The reference implementation, in this process."""

import traceback

from nodal_rules import Rejected, UnknownRules
from nodal_rules.operation import all_operations
from nodalproof import __version__
from nodalproof.cases.case import Request
from nodalproof.systems.base import REFERENCE_NAME, Identity, Reply, System


class Reference(System):
    identity = Identity(name=REFERENCE_NAME, version=__version__, connection="reference")

    def ask(self, request: Request) -> Reply:
        if (operation := all_operations().get(request.operation)) is None:
            return Reply(kind="unsupported", reason=f"{request.operation} is not an operation.")
        try:
            return Reply(
                kind="output", output=operation(request.input, request.rules).model_dump(mode="json")
            )
        except Rejected as error:
            return Reply(kind="rejected", reason=str(error))
        except UnknownRules as error:
            return Reply(kind="unsupported", reason=str(error))
        except Exception as error:
            return Reply(kind="error", reason=f"The reference crashed: {error!r}", log=traceback.format_exc())
