declare module 'quadprog' {
  const quadprog: {
    /** Minimises ½ xᵀDx − dᵀx subject to Aᵀx ≥ b. Every array counts from 1, and is overwritten. */
    solveQP(
      D: number[][],
      d: number[],
      A: number[][],
      b: number[],
    ): { message: string; solution?: number[]; Lagrangian?: number[] };
  };
  export default quadprog;
}
