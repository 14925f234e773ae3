from lastui.cli import main

main()
