# A service that is open to the outside does not start without its API key.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: brepd
spec:
  template:
    spec:
      containers:
        - name: brepd
          env:
            - name: BREPD_API_KEY
              valueFrom:
                secretKeyRef:
                  optional: false
