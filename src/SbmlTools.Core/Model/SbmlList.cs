using System.Collections;

namespace SbmlTools;

/// <summary>A read-only list that prints its items, so that it reads well in a table or a CSV cell.</summary>
/// <remarks>PowerShell takes an empty list for false only if it is an <see cref="IList"/>.</remarks>
public sealed class SbmlList<T> : IReadOnlyList<T>, IList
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

    bool IList.IsFixedSize => true;
    bool IList.IsReadOnly => true;
    bool ICollection.IsSynchronized => false;
    object ICollection.SyncRoot => this;

    object? IList.this[int index]
    {
        get => items[index];
        set => throw ReadOnly();
    }

    bool IList.Contains(object? value) => ((IList)items).Contains(value);

    int IList.IndexOf(object? value) => ((IList)items).IndexOf(value);

    void ICollection.CopyTo(Array array, int index) => items.CopyTo(array, index);

    int IList.Add(object? value) => throw ReadOnly();

    void IList.Clear() => throw ReadOnly();

    void IList.Insert(int index, object? value) => throw ReadOnly();

    void IList.Remove(object? value) => throw ReadOnly();

    void IList.RemoveAt(int index) => throw ReadOnly();

    private static NotSupportedException ReadOnly() => new("The lists of a document cannot be changed.");
}
