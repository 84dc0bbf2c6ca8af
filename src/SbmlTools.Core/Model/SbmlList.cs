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

internal static class SbmlList
{
    public static SbmlList<T> ToSbmlList<T>(this IEnumerable<T>? items) =>
        items is null or ICollection<T> { Count: 0 } ? SbmlList<T>.Empty : new(items.ToArray());

    public static SbmlList<TResult> Of<T, TOwner, TResult>(
        IReadOnlyList<T> items,
        TOwner owner,
        Func<TOwner, T, TResult> make
    )
    {
        if (items.Count == 0)
            return SbmlList<TResult>.Empty;
        var made = new TResult[items.Count];
        for (var i = 0; i < made.Length; i++)
            made[i] = make(owner, items[i]);
        return new(made);
    }
}
