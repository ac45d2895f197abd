apiVersion: v1
kind: Service
metadata:
  name: brepd
spec:
  selector:
    app.kubernetes.io/name: brepd
    app.kubernetes.io/component: service
  ports:
    - name: http
      port: 80
      targetPort: http
