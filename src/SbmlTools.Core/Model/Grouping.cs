namespace SbmlTools.Model;

/// <summary>
/// The groups of a model. One that states none has a group for each subsystem that its notes name.
/// </summary>
internal sealed class Grouping
{
    private readonly ILookup<string, string> groupsByMember;

    public Grouping(Network model)
    {
        Groups = model.StatedGroups.Count > 0 ? model.StatedGroups.ToSbmlList() : Subsystems(model);
        groupsByMember = Groups
            .SelectMany(group => group.Members, (group, member) => (Member: member, Group: group.Key))
            .ToLookup(entry => entry.Member, entry => entry.Group);
    }

    public SbmlList<SbmlGroup> Groups { get; }

    public SbmlList<string> GroupsOf(string memberId) => groupsByMember[memberId].Distinct().ToSbmlList();

    /// <summary>The ids of the members of some groups, and of the groups among those, to any depth.</summary>
    public HashSet<string> AllMembersOf(IEnumerable<string> groupKeys)
    {
        var groupsByKey = Groups.ToLookup(group => group.Key);
        HashSet<string> members = [];
        var pending = new Stack<string>(groupKeys);
        while (pending.Count > 0)
        {
            foreach (var member in groupsByKey[pending.Pop()].SelectMany(group => group.Members))
            {
                if (members.Add(member))
                    pending.Push(member);
            }
        }
        return members;
    }

    private static SbmlList<SbmlGroup> Subsystems(Network model) =>
        model
            .Reactions.SelectMany(CobraNotes.SubsystemsOf, (reaction, name) =>
                (Name: name, Reaction: reaction.Id)
            )
            .GroupBy(entry => entry.Name, entry => entry.Reaction)
            .Select(members => new SbmlGroup(model.Source)
            {
                Id = members.Key,
                Name = members.Key,
                Kind = "Partonomy",
                Members = members.ToSbmlList(),
                Model = model,
            })
            .ToSbmlList();
}
