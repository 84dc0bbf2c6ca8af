using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>
/// Reads the groups package. A member may be named by its id or its metaid, and one that names another
/// group's list of members stands for all of those.
/// </summary>
internal sealed class GroupReader(ElementReader elements)
{
    private readonly XmlCursor xml = elements.Xml;
    private readonly Network model = elements.Model;
    private readonly List<(SbmlGroup Group, List<Reference> Members)> groups = [];
    private readonly Dictionary<Reference, List<Reference>> namedLists = [];
    private Dictionary<string, string>? idsByMetaId;

    private readonly record struct Reference(string Target, bool IsMetaId);

    public void ReadList() => xml.ReadEach("group", ReadGroup);

    /// <summary>Works out the members. Call it when the whole model has been read.</summary>
    public void Finish()
    {
        foreach (var (group, members) in groups)
            group.Members = Flatten(members).Select(IdOf).Distinct().ToSbmlList();
    }

    private void ReadGroup()
    {
        var group = elements.Identify(new SbmlGroup(model.Source));
        group.Kind = elements.ReadWord("kind");
        List<Reference> members = [];
        foreach (var name in elements.PartsOf(group))
        {
            if (name == "listOfMembers")
                ReadMembers(members);
        }
        model.StatedGroups.Add(group);
        groups.Add((group, members));
    }

    private void ReadMembers(List<Reference> members)
    {
        if (xml.Token("id") is { } id)
            namedLists[new Reference(id, IsMetaId: false)] = members;
        if (xml.Token("metaid") is { } metaId)
            namedLists[new Reference(metaId, IsMetaId: true)] = members;

        foreach (var _ in elements.PartsOf(null))
        {
            elements.KeepId();
            if (xml.Token("idRef") is { } target)
                members.Add(new Reference(target, IsMetaId: false));
            else if (xml.Token("metaIdRef") is { } metaTarget)
                members.Add(new Reference(metaTarget, IsMetaId: true));
        }
    }

    /// <summary>Each list is opened once, since lists may name one another in a circle.</summary>
    private IEnumerable<Reference> Flatten(List<Reference> members)
    {
        HashSet<List<Reference>> opened = [members];
        var pending = new Stack<Reference>(Enumerable.Reverse(members));
        while (pending.Count > 0)
        {
            var member = pending.Pop();
            if (!namedLists.TryGetValue(member, out var list))
            {
                yield return member;
                continue;
            }
            if (!opened.Add(list))
                continue;
            foreach (var inner in Enumerable.Reverse(list))
                pending.Push(inner);
        }
    }

    private string IdOf(Reference member)
    {
        if (!member.IsMetaId)
            return member.Target;
        idsByMetaId ??= IndexByMetaId();
        return idsByMetaId.GetValueOrDefault(member.Target) ?? member.Target;
    }

    private Dictionary<string, string> IndexByMetaId()
    {
        Dictionary<string, string> ids = [];
        // The id of a rule may be that of its variable, which is another thing.
        foreach (
            var element in model
                .Elements.Concat(model.OtherElements)
                .Where(element => element is not SbmlRule)
        )
        {
            if (element is { MetaId: { } metaId, Id.Length: > 0 })
                ids.TryAdd(metaId, element.Id);
        }
        return ids;
    }
}
