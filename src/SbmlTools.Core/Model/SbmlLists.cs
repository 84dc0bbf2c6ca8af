namespace SbmlTools.Model;

internal static class SbmlLists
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
