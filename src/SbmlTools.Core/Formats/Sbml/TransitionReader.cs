using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Formats.Sbml;

/// <summary>Reads the parts of one transition of the qual package.</summary>
internal sealed class TransitionReader(ElementReader elements, SbmlTransition transition)
{
    private readonly XmlCursor xml = elements.Xml;

    /// <summary>False if the transition's child is not one of its lists.</summary>
    public bool TryRead(string name)
    {
        switch (name)
        {
            case "listOfInputs":
                transition.Inputs = ReadList("input", ReadInput);
                return true;
            case "listOfOutputs":
                transition.Outputs = ReadList("output", ReadOutput);
                return true;
            case "listOfFunctionTerms":
                ReadTerms();
                return true;
            default:
                return false;
        }
    }

    private SbmlList<T> ReadList<T>(string itemName, Func<T> read)
    {
        List<T> items = [];
        xml.ReadEach(itemName, () => items.Add(read()));
        return items.ToSbmlList();
    }

    private SbmlTransitionInput ReadInput()
    {
        var input = AddParticipant(ParticipantSide.Modifier);
        input.Effect = xml.Token("sign") switch
        {
            "positive" => Interaction.PositiveInfluence,
            "negative" => Interaction.NegativeInfluence,
            _ => Interaction.Modulation,
        };
        return new SbmlTransitionInput(input.Species)
        {
            Id = input.Id,
            Sign = elements.ReadWord("sign"),
            ThresholdLevel = xml.Integer("thresholdLevel"),
            TransitionEffect = elements.ReadWord("transitionEffect"),
        };
    }

    private SbmlTransitionOutput ReadOutput() =>
        new(AddParticipant(ParticipantSide.Product).Species)
        {
            OutputLevel = xml.Integer("outputLevel"),
            TransitionEffect = elements.ReadWord("transitionEffect"),
        };

    private SbmlParticipant AddParticipant(ParticipantSide side)
    {
        var participant = elements.NewParticipant(xml.Token("qualitativeSpecies"), side);
        transition.Participants.Add(participant);
        return participant;
    }

    private void ReadTerms()
    {
        List<SbmlFunctionTerm> terms = [];
        foreach (var name in xml.Children())
        {
            if (name == "defaultTerm")
                transition.DefaultLevel = xml.Integer("resultLevel");
            else if (name == "functionTerm")
                terms.Add(new SbmlFunctionTerm(xml.Integer("resultLevel"), elements.ReadInnerFormula()));
        }
        transition.Terms = terms.ToSbmlList();
    }
}
