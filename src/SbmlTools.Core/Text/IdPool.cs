namespace SbmlTools.Text;

/// <summary>Hands out ids that are legal in SBML and XML and not yet in use.</summary>
internal sealed class IdPool(IEnumerable<string> taken)
{
    private readonly HashSet<string> used = [.. taken];
    private readonly Dictionary<string, int> lastSuffix = [];

    public IdPool()
        : this([]) { }

    public static bool IsLegal(string id)
    {
        foreach (var character in id)
        {
            if (!IsIdCharacter(character))
                return false;
        }
        return id.Length > 0 && !char.IsDigit(id[0]);
    }

    public static string Legalize(string id)
    {
        if (IsLegal(id))
            return id;
        var replaced = new string([.. id.Select(c => IsIdCharacter(c) ? c : '_')]);
        var startsBadly = id.Length == 0 || char.IsDigit(id[0]);
        return startsBadly ? "_" + replaced : replaced;
    }

    public bool Contains(string id) => used.Contains(id);

    public void Expect(int count) => used.EnsureCapacity(count);

    /// <summary>Marks an id as in use, legal or not. False if it was already.</summary>
    public bool Reserve(string id) => used.Add(id);

    public bool TryTake(string id) => IsLegal(id) && used.Add(id);

    /// <summary>The wanted id if it is legal and free, or else one like it.</summary>
    public string Take(string wanted)
    {
        var stem = Legalize(wanted);
        if (used.Add(stem))
            return stem;
        var suffix = lastSuffix.GetValueOrDefault(stem, 1);
        string id;
        do
        {
            suffix++;
            id = $"{stem}_{Numbers.Whole(suffix)}";
        } while (!used.Add(id));
        lastSuffix[stem] = suffix;
        return id;
    }

    private static bool IsIdCharacter(char c) =>
        c is >= 'a' and <= 'z' or >= 'A' and <= 'Z' or >= '0' and <= '9' or '_';
}
