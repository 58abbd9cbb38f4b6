<template>
  <ul aria-label="What the marks mean">
    <li>
      <svg viewBox="0 0 36 18" aria-hidden="true">
        <path class="line" d="M0 9H36" />
        <circle cx="18" cy="9" r="7" />
      </svg>
      <span>A <b>wall</b> is one neuron's threshold. Drag its number to move it.</span>
    </li>
    <li>
      <svg viewBox="0 0 36 18" aria-hidden="true">
        <path class="line" d="M2 9H26" />
        <path d="M35 9 22 16 25 9 22 2Z" />
      </svg>
      <span
        >Its <b>arrow</b> is the decoder: the direction in which that neuron's spike kicks the
        state.</span
      >
    </li>
    <li>
      <svg viewBox="0 0 36 18" aria-hidden="true">
        <path class="hollow" d="M18 2 25 9 18 16 11 9Z" />
      </svg>
      <span>Its <b>diamond</b> turns the wall.</span>
    </li>
    <li>
      <svg viewBox="0 0 36 18" aria-hidden="true"><circle class="rest" cx="18" cy="9" r="8" /></svg>
      <span>The <b>green disk</b> marks the corner where the state has come to rest.</span>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(250px, 100%), 1fr));
  gap: 6px 16px;
  font-size: 13px;
  line-height: 18px;
  color: var(--sh-muted);
}
li {
  display: flex;
  gap: 8px;
}
svg {
  flex: none;
  width: 36px;
  height: 18px;
  fill: currentColor;
}
.line,
.hollow {
  fill: none;
  stroke: currentColor;
  stroke-width: 2.5;
}
.rest {
  fill: var(--sh-good);
  fill-opacity: 0.25;
  stroke: var(--sh-good);
}
</style>
