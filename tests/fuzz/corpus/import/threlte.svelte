<script>
  const far = 70
</script>

<Canvas>
  <T.Fog attach="fog" color="#369" near={4} {far} />
</Canvas>
