declare module 'quadprog' {
  /** Minimises ½ xᵀDx − dᵀx subject to Aᵀx ≥ b. Every array counts from 1, and is overwritten. */
  function solveQP(
    D: number[][],
    d: number[],
    A: number[][],
    b: number[],
  ): { message: string; solution?: number[]; Lagrangian?: number[] };

  const quadprog: { solveQP: typeof solveQP };
  export default quadprog;
}
