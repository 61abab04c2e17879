from saob_search.cli.main import main

if __name__ == "__main__":
    main()
