from teplolint.cli import main

main(prog_name="teplolint")
