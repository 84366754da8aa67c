from configurator.cli.main import main

main()
