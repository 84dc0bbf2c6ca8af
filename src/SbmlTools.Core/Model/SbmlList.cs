using System.Collections;

namespace SbmlTools;

/// <summary>A read-only list that prints its items, so that it reads well in a table or a CSV cell.</summary>
public sealed class SbmlList<T> : IReadOnlyList<T>
{
    private readonly T[] items;

    /// <summary>Keeps the array, which nothing else may change.</summary>
    internal SbmlList(T[] items) => this.items = items;

    public int Count => items.Length;

    internal static SbmlList<T> Empty { get; } = new([]);

    public T this[int index] => items[index];

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => string.Join("; ", items);
}
