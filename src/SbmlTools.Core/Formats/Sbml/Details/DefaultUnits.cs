using System.Xml.Linq;
using SbmlTools.Documents;
using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml.Details;

/// <summary>
/// The units in which a model measures substance, time and space, in a form that is the same in all levels.
/// Level 3 names them in attributes of the model, and earlier levels redefine units of fixed names.
/// </summary>
internal static class DefaultUnits
{
    public static IEnumerable<Detail> Of(XElement xml, Network model, int? level)
    {
        foreach (var builtIn in BuiltInUnit.All)
        {
            var id = level == 3 ? xml.Get(builtIn.ModelAttribute) : builtIn.Id;
            if (id is null)
                continue;

            var undefined = level == 3 ? new UnitFactor(id) : new UnitFactor(builtIn.Kind, builtIn.Exponent);
            var definition = model.Units.Find(unit => unit.Id == id)?.Definition ?? undefined.ToString();

            // A Level 3 model may leave them open, which contradicts nothing.
            yield return new Detail($"units of {builtIn.Id}", Coverage.None, definition)
            {
                IsIncidental = true,
            };
        }
    }
}
