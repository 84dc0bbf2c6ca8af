#if !NET
namespace SbmlTools;

/// <summary>Members of .NET 8 that Windows PowerShell's runtime lacks.</summary>
internal static class NetStandardPolyfills
{
    extension(double)
    {
        public static bool IsFinite(double value) => !double.IsNaN(value) && !double.IsInfinity(value);
    }

    extension(Math)
    {
        public static double Clamp(double value, double min, double max) =>
            Math.Max(min, Math.Min(max, value));

        public static int Clamp(int value, int min, int max) => Math.Max(min, Math.Min(max, value));
    }

    public static bool Contains(this string text, string part, StringComparison comparison) =>
        text.IndexOf(part, comparison) >= 0;

    public static bool StartsWith(this string text, char first) => text.Length > 0 && text[0] == first;

    public static bool EndsWith(this string text, char last) =>
        text.Length > 0 && text[text.Length - 1] == last;

    public static TValue? GetValueOrDefault<TKey, TValue>(
        this IReadOnlyDictionary<TKey, TValue> map,
        TKey key
    ) => map.TryGetValue(key, out var value) ? value : default;

    public static TValue GetValueOrDefault<TKey, TValue>(
        this IReadOnlyDictionary<TKey, TValue> map,
        TKey key,
        TValue fallback
    ) => map.TryGetValue(key, out var value) ? value : fallback;

    public static bool TryAdd<TKey, TValue>(this Dictionary<TKey, TValue> map, TKey key, TValue value)
    {
        if (map.ContainsKey(key))
            return false;
        map.Add(key, value);
        return true;
    }

    public static void Deconstruct<TKey, TValue>(
        this KeyValuePair<TKey, TValue> pair,
        out TKey key,
        out TValue value
    )
    {
        key = pair.Key;
        value = pair.Value;
    }

    // Collections there grow as they go.
    public static int EnsureCapacity<T>(this ICollection<T> items, int capacity) =>
        Math.Max(items.Count, capacity);

    public static HashSet<T> ToHashSet<T>(this IEnumerable<T> items) => new(items);

    public static T? MinBy<T, TKey>(this IEnumerable<T> items, Func<T, TKey> key) =>
        items.OrderBy(key).FirstOrDefault();

    public static T? MaxBy<T, TKey>(this IEnumerable<T> items, Func<T, TKey> key) =>
        items.OrderByDescending(key).FirstOrDefault();
}
#endif
