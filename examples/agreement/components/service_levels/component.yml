label: Service levels
