apiVersion: apps/v1
kind: Deployment
metadata:
  name: kutuk-api
spec:
  selector:
    matchLabels: { app: kutuk, role: api }
  template:
    metadata:
      labels: { app: kutuk, role: api }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        fsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: api
          image: kutuk
          args: [api]
          envFrom: [{ secretRef: { name: kutuk } }]
          # Named, so that no pod starts without them and makes a key or a database that ends with it.
          env:
            - { name: MASTER_KEY, valueFrom: { secretKeyRef: { name: kutuk, key: MASTER_KEY } } }
            - { name: DATABASE_URL, valueFrom: { secretKeyRef: { name: kutuk, key: DATABASE_URL } } }
          ports: [{ name: http, containerPort: 3000 }]
          # The first instance of a new version migrates, while the others wait for it.
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
          # Lets the Service take the pod out before it stops listening.
          lifecycle:
            preStop: { exec: { command: [sleep, '5'] } }
          resources:
            requests: { cpu: 500m, memory: 512Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: scratch, mountPath: /data, subPath: data }
            - { name: scratch, mountPath: /tmp, subPath: tmp }
      volumes: [{ name: scratch, emptyDir: {} }]
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: kutuk-api
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: kutuk-api }
  minReplicas: 2
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 70 }
---
apiVersion: v1
kind: Service
metadata:
  name: kutuk
spec:
  selector: { app: kutuk, role: api }
  ports: [{ name: http, port: 80, targetPort: http }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: kutuk-api
spec:
  minAvailable: 1
  selector:
    matchLabels: { app: kutuk, role: api }
