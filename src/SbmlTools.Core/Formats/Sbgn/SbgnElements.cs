using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn;

/// <summary>
/// Gives the elements of a model their ids and names, and lets several glyphs share one element.
/// A file that this library wrote records both. For any other they come from the glyphs.
/// </summary>
internal sealed class SbgnElements
{
    private readonly IdPool ids = new();
    private readonly Dictionary<string, SbmlElement> byKey = [];
    private readonly Dictionary<string, SbmlElement> byRecordedId = [];

    /// <summary>Recorded ids are taken first, so that no other element gets one.</summary>
    public SbgnElements(List<StoredMap> maps)
    {
        foreach (var item in maps.SelectMany(map => map.GlyphsAndArcs))
        {
            if (item.Own?.ModelId is { } id)
                ids.TryTake(id);
        }
    }

    public string NewId(string wanted) => ids.Take(wanted);

    public SbmlElement? FindRecorded(string id) => byRecordedId.GetValueOrDefault(id);

    /// <summary>One element for all the glyphs that were written for it, or that have the same key.</summary>
    public T Share<T>(StoredItem item, string? key, Func<T> create)
        where T : SbmlElement
    {
        if (item.Own?.ModelId is { } id)
            return ShareById(id, create);
        return key is null ? create() : ShareByKey(key, create);
    }

    public T ShareById<T>(string id, Func<T> create)
        where T : SbmlElement => ShareByKey($"{typeof(T).Name} {id}", create);

    public void Describe(SbmlElement element, StoredItem item, string? label)
    {
        var recordedId = item.Own?.ModelId;
        if (recordedId is not null && IdPool.IsLegal(recordedId) && byRecordedId.TryAdd(recordedId, element))
            element.Id = recordedId;
        else
            element.Id = ids.Take(item.Id);

        var shownName = string.IsNullOrEmpty(label) ? null : label;
        element.StoredName = recordedId is null ? shownName : item.Own!.Name;
        element.Name = element.StoredName;
        element.Position = item.Position;
        element.NotesAt = item.NotesAt;
        element.CrossReferencesAt = item.CrossReferencesAt;
    }

    private T ShareByKey<T>(string key, Func<T> create)
        where T : SbmlElement
    {
        if (byKey.TryGetValue(key, out var known))
            return (T)known;
        var element = create();
        byKey[key] = element;
        return element;
    }
}
