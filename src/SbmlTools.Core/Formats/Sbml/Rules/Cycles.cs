namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>
/// Finds the nodes of a directed graph that lead back to themselves, by Tarjan's search for strongly
/// connected components. It keeps its own stack, since a chain may be as long as a model is large.
/// </summary>
internal sealed class Cycles<T>(Func<T, IEnumerable<T>> successorsOf)
    where T : notnull
{
    private readonly Dictionary<T, Visit> visits = [];
    private readonly Stack<Visit> path = [];
    private readonly Stack<Visit> unplaced = [];
    private readonly List<List<T>> found = [];

    /// <summary>The sets of nodes that all lead to each other, each in the order of the search.</summary>
    public List<List<T>> From(IEnumerable<T> starts)
    {
        foreach (var start in starts.Where(node => !visits.ContainsKey(node)))
        {
            Enter(start);
            while (path.Count > 0)
                Step(path.Peek());
        }
        return found;
    }

    private void Enter(T node)
    {
        var visit = new Visit(node, visits.Count, successorsOf(node).GetEnumerator());
        visits[node] = visit;
        path.Push(visit);
        unplaced.Push(visit);
    }

    private void Step(Visit visit)
    {
        if (!visit.Successors.MoveNext())
        {
            Leave(visit);
            return;
        }

        if (!visits.TryGetValue(visit.Successors.Current, out var next))
        {
            Enter(visit.Successors.Current);
        }
        else if (!next.IsPlaced)
        {
            visit.Earliest = Math.Min(visit.Earliest, next.Number);
            visit.LeadsToItself |= next == visit;
        }
    }

    private void Leave(Visit visit)
    {
        path.Pop();
        if (visit.Earliest < visit.Number)
        {
            path.Peek().Earliest = Math.Min(path.Peek().Earliest, visit.Earliest);
            return;
        }

        List<T> members = [];
        while (!visit.IsPlaced)
        {
            var member = unplaced.Pop();
            member.IsPlaced = true;
            members.Add(member.Node);
        }
        members.Reverse();
        if (members.Count > 1 || visit.LeadsToItself)
            found.Add(members);
    }

    private sealed class Visit(T node, int number, IEnumerator<T> successors)
    {
        public T Node => node;
        public int Number { get; } = number;
        public IEnumerator<T> Successors => successors;

        /// <summary>The lowest number of an unplaced node that this one is known to lead to.</summary>
        public int Earliest { get; set; } = number;

        public bool IsPlaced { get; set; }
        public bool LeadsToItself { get; set; }
    }
}

internal static class Cycles
{
    private const int MostNamed = 5;

    /// <summary>
    /// The words that name the members of a cycle after its first. Empty if it has no others.
    /// </summary>
    public static string Through(IEnumerable<string?> members)
    {
        var others = members.Distinct().Skip(1).OfType<string>().Take(MostNamed + 1).ToList();
        if (others.Count == 0)
            return "";
        var named = string.Join(", ", others.Take(MostNamed).Select(id => $"'{id}'"));
        return others.Count > MostNamed ? $", through {named} and more" : $", through {named}";
    }
}
