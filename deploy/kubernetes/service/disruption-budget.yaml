apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: brepd
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: brepd
      app.kubernetes.io/component: service
