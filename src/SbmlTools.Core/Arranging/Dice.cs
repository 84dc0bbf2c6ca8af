namespace SbmlTools.Arranging;

/// <summary>Random numbers that are the same for one seed on every runtime.</summary>
internal sealed class Dice(long seed)
{
    private ulong state = (ulong)seed;

    public double Fraction()
    {
        // SplitMix64.
        var z = state += 0x9E3779B97F4A7C15;
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
        z = (z ^ z >> 27) * 0x94D049BB133111EB;
        return ((z ^ z >> 31) >> 11) / (double)(1UL << 53);
    }

    public int Below(int count) => (int)(Fraction() * count);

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
