packages:
  - node
