const color = 'skyblue';

export const World = () => (
  <Canvas camera={{ near: 0.1, far: 500 }}>
    <Html>Don't look down</Html>
    <meshBasicMaterial color="red" fog={false} />
    <color attach="background" args={['#202030']} />
    {/* <fog attach="fog" args={['white', 1, 2]} /> */}
    <fogExp2 attach="fog" args={[color, 0.04]} />
  </Canvas>
);
