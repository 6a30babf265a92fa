using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Recombination.Benchmarks;

return args switch
{
    [ScalingReport.Verb, .. var rest] => ScalingReport.Run(rest),
    [ScalingReport.KernelsVerb, .. var rest] => ScalingReport.Run(rest, kernelsOnly: true),
    [FreshProcess.Verb, .. var rest] => FreshProcess.Run(rest),
    [HyRecComparison.Verb, .. var rest] => HyRecComparison.Run(rest),
    [CollisionConvergence.Verb, .. var rest] => CollisionConvergence.Run(rest),
    [SpectrumSpeed.Verb] => SpectrumSpeed.Run(),
    [SpectrumConvergence.Verb] => SpectrumConvergence.Run(),
    [SpectrumResponse.Verb, .. var rest] => SpectrumResponse.Run(rest),
    [CollisionTableAccuracy.Verb, .. var rest] => CollisionTableAccuracy.Run(rest),
    [CondensedAccuracy.Verb, .. var rest] => CondensedAccuracy.Run(rest),
    [ColdStart.Verb, .. var rest] => ColdStart.Run(rest),
    [LymanOverlap.Verb, .. var rest] => LymanOverlap.Run(rest),
    [WholeRange.Verb, .. var rest] => WholeRange.Run(rest),
    [ClassAccuracy.Verb, .. var rest] => ClassAccuracy.Run(rest),
    [ClassSpeed.Verb, .. var rest] => ClassSpeed.Run(rest),
    [CambSpeed.Verb, .. var rest] => CambSpeed.Run(rest),
    [SweepSpeed.Verb, .. var rest] => SweepSpeed.Run(rest),
    [StartUp.Verb, .. var rest] => StartUp.Run(rest),
    [ServedHistories.Verb] => ServedHistories.Run(),
    _ => RunChosenBenchmarks(args),
};

// In process, so that a run needs no second restore and build.
static int RunChosenBenchmarks(string[] args)
{
    IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance).AsDefault());
    return BenchmarkSwitcher.FromAssembly(typeof(ScalingReport).Assembly).Run(args, config)
        .Any(summary => summary.HasCriticalValidationErrors) ? 1 : 0;
}
