using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Model;
using SbmlTools.Xml;
using static SbmlTools.Markup.MeaningAnnotation;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Markup;

/// <summary>
/// The part of the meaning annotation that holds a reaction's gates. It is new in version 2.
/// </summary>
internal static class ControlAnnotation
{
    public const string ElementName = "control";

    public static XElement Write(GatedControl control) =>
        Element(
            ElementName,
            Attr("effect", control.Effect),
            Attr("product", control.Product),
            control.Gates.Select(WriteGate)
        );

    /// <summary>
    /// Null, with a finding, for a control that has no gate or refers to one that it lacks.
    /// </summary>
    public static GatedControl? Read(XmlCursor xml)
    {
        var position = xml.Position;
        var effect = xml.Keyword<Interaction>("effect") ?? Interaction.Unspecified;
        var product = xml.Token("product");
        List<Gate> gates = [];
        xml.ReadEach("gate", () => gates.Add(ReadGate(xml)));

        var refersToOwnGates = gates
            .SelectMany(gate => gate.Gates)
            .All(place => place >= 0 && place < gates.Count);
        if (gates.Count > 0 && refersToOwnGates)
            return new GatedControl(gates, effect, product);

        const string Message = "A <control> lacks a gate that it needs, and was left out.";
        xml.Log.Add(DiagnosticCode.DanglingReference, Message, position);
        return null;
    }

    private static XElement WriteGate(Gate gate) =>
        Element(
            "gate",
            Attr("operator", gate.Operator),
            gate.Species.Select(id => Element("input", Attr("species", id))),
            gate.Gates.Select(place => Element("input", Attr("gate", place)))
        );

    private static Gate ReadGate(XmlCursor xml)
    {
        var logic = xml.Keyword<LogicGate>("operator") ?? LogicGate.Unknown;
        List<string> species = [];
        List<int> gates = [];
        xml.ReadEach("input", ReadInput);
        return new Gate(logic, species, gates);

        void ReadInput()
        {
            if (xml.Token("species") is { } id)
                species.Add(id);
            if (xml.Integer("gate") is { } place)
                gates.Add(place);
        }
    }
}
