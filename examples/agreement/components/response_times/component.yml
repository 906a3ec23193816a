label: Response times
