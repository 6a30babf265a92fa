global using Recombination.Atomic;
global using Recombination.Background;
global using Recombination.Core;
global using Recombination.RadiativeTransfer;
global using Recombination.Solver;
