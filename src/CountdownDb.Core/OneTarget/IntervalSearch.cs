using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.OneTarget;

/// <summary>The backward search for a whole interval at once. It finds the nearest value across a wide gap.</summary>
internal sealed class IntervalSearch<T>(SearchGraph<T> graph)
    where T : unmanaged, IBinaryInteger<T>
{
    /// <summary>Returns the node's values from low to high, in no order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<T> Between(SearchNode<T> node, T low, T high)
    {
        low = T.Max(low, T.One);
        high = T.Min(high, node.Most);
        if (low > high)
            return [];
        if (graph.TableIfWorthwhile(node) is { } table)
            return table.Between(low, high);

        graph.Cancellation.ThrowIfCancellationRequested();
        HashSet<T>? found = null;
        foreach ((SearchNode<T> smaller, SearchNode<T> larger) in node.Splits)
        {
            foreach (Made<T> made in graph.Table(smaller).Entries)
            {
                T one = made.Value;
                foreach (T other in Partners(Operators.Add, larger, Less(low, one), Less(high, one)))
                    Add(one + other);
                foreach (T other in Partners(Operators.Subtract, larger, Less(one, high), Less(one, low)))
                    Add(one - other);
                foreach (T other in Partners(Operators.Subtract, larger, low + one, high + one))
                    Add(other - one);
                foreach (T other in Partners(Operators.Multiply, larger, (low + one - T.One) / one, high / one))
                    Add(one * other);
                foreach (T other in Partners(Operators.Divide, larger, SearchNode<T>.Multiply(low, one), SearchNode<T>.Multiply(high, one)))
                    AddQuotient(other, one);
                foreach (T other in one < low ? [] : Partners(Operators.Divide, larger, (one + high - T.One) / high, one / low))
                    AddQuotient(one, other);
            }
        }

        if (node.Roots is not null && high > T.One + T.One)
        {
            // The roots of a double may be off a little, so the interval is widened and each square is checked.
            T first = T.CreateSaturating(Math.Sqrt(double.CreateTruncating(low)) * 0.999_999);
            T last = T.CreateSaturating(Math.Sqrt(double.CreateTruncating(high)) * 1.000_001);
            foreach (T root in Between(node.Roots, T.Max(first, T.One + T.One), T.Min(last, graph.LargestRoot)))
            {
                T square = SearchNode<T>.Multiply(root, root);
                if (square >= low && square <= high)
                    Add(square);
            }
        }

        return found is null ? [] : found.ToArray();

        void Add(T value) => (found ??= []).Add(value);

        void AddQuotient(T dividend, T divisor)
        {
            if (dividend % divisor == T.Zero)
                Add(dividend / divisor);
        }
    }

    private ReadOnlySpan<T> Partners(Operators operation, SearchNode<T> node, T low, T high) =>
        (graph.Operators & operation) == 0 ? [] : Between(node, low, high);

    private static T Less(T value, T amount) => value - T.Min(value, amount);
}
