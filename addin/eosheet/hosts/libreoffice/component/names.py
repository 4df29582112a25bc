"""The names of the extension's services and commands, and of the events that it follows."""

# An .ods stores PR_Z as ORG.EOSHEET.FUNCTIONS.PR_Z, so this can never change.
SERVICE = "org.eosheet.Functions"
BRIDGE = "org.eosheet.Bridge"
EVENTS = "org.eosheet.Events"
COMMANDS = "org.eosheet.Commands"

MENU = {
    "explain": "Explain this cell",
    "check": "Check this workbook",
    "list": "Common functions",
}

OPENED = ("OnLoadFinished",)
SAVED = ("OnSaveDone", "OnSaveAsDone")
