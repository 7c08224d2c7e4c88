from problemsmith.cli import main

main()
