from nodalproof.cli import main

main()
