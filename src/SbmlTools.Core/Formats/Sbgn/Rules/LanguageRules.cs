using SbmlTools.Diagnostics;
using SbmlTools.Text;

namespace SbmlTools.Formats.Sbgn.Rules;

/// <summary>The rules of one SBGN language, and the forms of rule that the languages share.</summary>
internal abstract class LanguageRules(MapIndex index, DiagnosticLog log)
{
    protected const string Not = "not";
    protected const string Reference = "a tag, a submap or a terminal";
    protected const string OperatorPort = "a port of a logical operator";

    protected static readonly string[] Operators = ["and", "or", Not];
    protected static readonly string[] OperatorsAndDelay = [.. Operators, GlyphClass.Delay];
    protected static readonly string[] References = ["tag", "submap", "terminal"];

    protected MapIndex Index => index;

    public abstract void CheckGlyph(MapElement glyph);

    public abstract void CheckArc(MapElement arc);

    protected static int CountOf(string arcClass, IEnumerable<MapElement> arcs) =>
        arcs.Count(arc => arc.Class == arcClass);

    /// <summary>The fault goes on from the element's name, as in "has no ports."</summary>
    protected void Report(string rule, MapElement element, string fault) =>
        log.AddConvention(rule, $"The {element.Title} {fault}", element.Position, element.Id);

    protected void CheckEnds(MapElement arc, EndRule source, EndRule target)
    {
        CheckEnd(arc, "start", arc.Source, source);
        CheckTarget(arc, target);
    }

    protected void CheckTarget(MapElement arc, EndRule rule) => CheckEnd(arc, "end", arc.Target, rule);

    protected void CheckExactlyOne(string rule, MapElement glyph, int count, string noun)
    {
        if (count != 1)
            Report(rule, glyph, $"has {Plural.Count(count, noun)} on its ports. It must have exactly one.");
    }

    protected void CheckAtMostOne(string rule, MapElement glyph, int count, string noun)
    {
        if (count > 1)
            Report(rule, glyph, $"has {Plural.Count(count, noun)}. It may have only one.");
    }

    protected void CheckCompartmentRef(string rule, MapElement glyph)
    {
        if (index.HasCompartments && !glyph.HasCompartmentRef)
            Report(rule, glyph, "has no compartmentRef, though there are compartments. Say which it is in.");
        if (!index.HasCompartments && glyph.HasCompartmentRef)
        {
            Report(
                rule,
                glyph,
                "has a compartmentRef, though there is no compartment. Remove it, or draw one."
            );
        }
    }

    private void CheckEnd(MapElement arc, string verb, string? id, EndRule rule)
    {
        if (!index.NamesGlyph(id, rule.Glyphs) && !index.NamesPortOf(id, rule.PortsOf))
            Report(rule.Id, arc, $"{verb}s at {Describe(id)}. It must {verb} at {rule.Wanted}.");
    }

    private string Describe(string? id)
    {
        if (id is null)
            return "nothing";
        if (index.ById[id].FirstOrDefault() is not { } element)
            return $"'{id}', which does not exist";
        return element.IsPort ? $"a port of the {element.Parent!.Title}" : $"the {element.Title}";
    }
}
