"""The command line and the wizard: the only code that prompts, prints or exits."""
