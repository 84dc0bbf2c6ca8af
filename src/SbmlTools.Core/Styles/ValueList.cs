using System.Collections;

namespace SbmlTools.Styles;

/// <summary>A read-only list that equals any other with the same items, for use in records.</summary>
internal sealed class ValueList<T>(T[] items) : IReadOnlyList<T>, IEquatable<ValueList<T>>
    where T : notnull
{
    private readonly T[] items = items;
    private int knownHash;

    public int Count => items.Length;

    public T this[int index] => items[index];

    public bool Equals(ValueList<T>? other) =>
        ReferenceEquals(this, other) || (other is not null && items.SequenceEqual(other.items));

    public override bool Equals(object? obj) => Equals(obj as ValueList<T>);

    public override int GetHashCode()
    {
        if (knownHash != 0)
            return knownHash;
        var hash = 17;
        foreach (var item in items)
            hash = hash * 31 + item.GetHashCode();
        knownHash = hash;
        return hash;
    }

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
