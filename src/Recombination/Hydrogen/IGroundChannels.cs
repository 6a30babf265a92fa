namespace Recombination;

/// <summary>
/// How the interface levels exchange with 1s: the net flow from level i is down_i x_i - up_i x_1s.
/// Slots are those of <see cref="IStiffSystem"/>; an instance serves one thread.
/// </summary>
internal interface IGroundChannels
{
    void Prepare(int slot, in Epoch epoch);

    /// <summary>Writes both rates for each level, in 1/s.</summary>
    void Evaluate(int slot, in Epoch epoch, in Gas gas, Span<double> down, Span<double> up);
}
