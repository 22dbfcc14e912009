<template>
  <TresCanvas clear-color="#202030" :tone-mapping="AgXToneMapping" shadows>
    <TresPerspectiveCamera :position="[0, 1, 5]" :far="300" />
    <TresFog :args="['#369', 4, 70]" />
  </TresCanvas>
</template>
