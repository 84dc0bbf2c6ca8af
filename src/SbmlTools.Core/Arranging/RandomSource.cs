namespace SbmlTools.Arranging;

/// <summary>Random numbers that are the same for one seed on every runtime. It is SplitMix64.</summary>
internal sealed class RandomSource(long seed)
{
    private ulong state = (ulong)seed;

    /// <summary>At least 0, and less than 1.</summary>
    public double Fraction()
    {
        state += 0x9E3779B97F4A7C15;
        var bits = state;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        bits ^= bits >> 31;

        // A double holds 53 of the 64 bits.
        return (bits >> 11) / (double)(1UL << 53);
    }

    public int Below(int count) => (int)(Fraction() * count);

    /// <summary>A vector that goes at most the reach along either axis.</summary>
    public SbmlPoint Offset(double reach) => new((2 * Fraction() - 1) * reach, (2 * Fraction() - 1) * reach);

    public void Shuffle<T>(T[] items)
    {
        for (var i = items.Length - 1; i > 0; i--)
        {
            var other = Below(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }
}
