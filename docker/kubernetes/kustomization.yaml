# An example for a cluster that has PostgreSQL and Redis. The settings come from a Secret, which needs
# DATABASE_URL, REDIS_URL, MASTER_KEY, PUBLIC_URL, METRICS_TOKEN and, behind an ingress, TRUSTED_PROXIES:
#   kubectl create secret generic kutuk --from-env-file=kutuk.env
#   kubectl apply -k docker/kubernetes
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [api.yaml, worker.yaml]
images:
  - { name: kutuk, newName: registry.example.org/kutuk, newTag: 0.1.0 }
