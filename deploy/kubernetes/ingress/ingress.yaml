apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: brepd
  # The body limit is BREPD_MAX_UPLOAD, and the wait is longer than BREPD_TIMEOUT.
  # nginx's defaults are 1 MiB and 60 s. Its two controllers spell the settings differently.
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 64m
    nginx.ingress.kubernetes.io/proxy-read-timeout: "130"
    nginx.org/client-max-body-size: 64m
    nginx.org/proxy-read-timeout: 130s
spec:
  ingressClassName: nginx
  tls:
    - hosts: [brepd.example.com]
      secretName: brepd-tls
  rules:
    - host: brepd.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: brepd
                port:
                  name: http
