using System.Runtime.InteropServices;

namespace Recombination.Core;

/// <summary>The solution of a differential equation, continuous in time. Immutable once returned, and thread-safe.</summary>
public sealed class Trajectory
{
    private readonly List<double> times;
    private readonly List<double> coefficients = [];
    private readonly int terms;

    internal Trajectory(double start, int components, int degree)
    {
        times = [start];
        Components = components;
        terms = degree + 1;
    }

    /// <summary>The first time covered.</summary>
    public double Start => times[0];

    /// <summary>The last time covered.</summary>
    public double End => times[^1];

    /// <summary>The number of components of the state.</summary>
    public int Components { get; }

    /// <summary>Where the steps begin and end. The solution is one polynomial between two neighbors.</summary>
    internal ReadOnlySpan<double> StepEdges => CollectionsMarshal.AsSpan(times);

    /// <summary>One component of the state, counted from 0, at a time from <see cref="Start"/> to <see cref="End"/>.</summary>
    public double Value(double time, int component)
    {
        Guard.InRange(component, 0, Components - 1);
        int step = StepAt(Guard.InRange(time, Start, End));
        return Horner(Polynomial(step, component), Place(step, time));
    }

    /// <summary>The whole state. Outside the covered times it extrapolates the nearest step.</summary>
    internal void State(double time, Span<double> state)
    {
        int step = StepAt(time);
        double x = Place(step, time);
        for (int component = 0; component < state.Length; component++)
        {
            state[component] = Horner(Polynomial(step, component), x);
        }
    }

    internal double Derivative(double time, int component)
    {
        int step = StepAt(time);
        return Slope(Polynomial(step, component), Place(step, time)) * 2 / (times[step + 1] - times[step]);
    }

    internal void Append(double end, ReadOnlySpan<double> polynomials)
    {
        times.Add(end);
        coefficients.AddRange(polynomials);
    }

    internal static double Horner(ReadOnlySpan<double> polynomial, double x)
    {
        double sum = 0;
        for (int power = polynomial.Length - 1; power >= 0; power--)
        {
            sum = sum * x + polynomial[power];
        }

        return sum;
    }

    internal static double Slope(ReadOnlySpan<double> polynomial, double x)
    {
        double sum = 0;
        for (int power = polynomial.Length - 1; power > 0; power--)
        {
            sum = sum * x + power * polynomial[power];
        }

        return sum;
    }

    private int StepAt(double time)
    {
        if (time >= times[^2])
        {
            return times.Count - 2;
        }

        int index = StepEdges.BinarySearch(time);
        return Math.Max(index >= 0 ? index : ~index - 1, 0);
    }

    private double Place(int step, double time) => 2 * (time - times[step]) / (times[step + 1] - times[step]) - 1;

    private ReadOnlySpan<double> Polynomial(int step, int component) =>
        CollectionsMarshal.AsSpan(coefficients).Slice((step * Components + component) * terms, terms);
}
