namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Checks that each member of a group names one thing, and that no group is a member of itself.
/// </summary>
internal sealed class GroupsChecks(ModelIndex model, RuleReport report)
{
    public void Run()
    {
        foreach (var member in model.All("member"))
        {
            if (member.Has("idRef") == member.Has("metaIdRef"))
                report.Add(4020403, member, "must have either 'groups:idRef' or 'groups:metaIdRef'.");
        }

        // Only a member that names a part of a group can be in a circle, and few do.
        var nesting = model.All("member").Where(member => TargetOf(member) is not null);
        foreach (var cycle in new Cycles<Component>(PartsOf).From(nesting))
        {
            var through = Cycles.Through(cycle.Select(part => part.Id));
            report.Add(4020313, cycle[0], $"leads back to itself{through}. Break the circle.");
        }
    }

    private IEnumerable<Component> PartsOf(Component element)
    {
        if (element.Name != "member")
            return element.Children();
        return TargetOf(element) is { } target ? [target] : [];
    }

    private Component? TargetOf(Component member)
    {
        var target = member["metaIdRef"] is { } metaId
            ? model.FindByMetaId(metaId)
            : model.Find(member["idRef"]);
        return target?.Name is "group" or "listOfMembers" or "member" ? target : null;
    }
}
