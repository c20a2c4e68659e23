packages:
  - packages/*

allowBuilds:
  esbuild: true
autoInstallPeers: false
confirmModulesPurge: false
