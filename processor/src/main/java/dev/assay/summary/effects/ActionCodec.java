package dev.assay.summary.effects;

import dev.assay.contract.model.EffectKind;
import dev.assay.contract.stored.SummaryReader;
import dev.assay.contract.stored.SummaryWriter;
import dev.assay.contract.stored.UnusableEntry;
import dev.assay.logic.Domain;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.HeapLocation;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The stored form of an action. */
final class ActionCodec {
  private ActionCodec() {}

  static void write(SummaryWriter out, Action action) {
    if (action instanceof Action.Perform perform) {
      out.text("perform");
      out.constant(perform.kind());
    } else if (action instanceof Action.Throw thrown) {
      out.text("throw");
      out.list(thrown.ancestors(), out::text);
    } else if (action instanceof Action.RunParameter run) {
      out.text("run");
      out.number(run.index());
    } else if (action instanceof Action.Write write) {
      out.text("write");
      out.number(write.root());
      write(out, write.place());
    } else if (action instanceof Action.Observe observe) {
      out.text("observe");
      out.number(observe.root());
      out.constant(observe.what());
    } else if (action instanceof Action.Access access) {
      out.text("access");
      out.symbol(access.field());
      out.flag(access.isWrite());
      out.flag(access.isOnSelf());
    } else if (action instanceof Action.Exposure exposure) {
      out.text("expose");
      out.constant(exposure);
    } else if (action instanceof GetterAssumption assumed) {
      out.text("getter call");
      out.element(assumed.getter());
      out.list(assumed.overrides(), out::text);
    } else if (action instanceof CallbackQuestion question) {
      out.text("callback");
      write(out, question.subject());
      write(out, question.choice());
      out.flag(question.isFar());
      out.flag(question.isReadOnly());
    } else {
      throw new UnusableEntry("the action " + action);
    }
  }

  static Action read(SummaryReader in) {
    return switch (in.text()) {
      case "perform" -> new Action.Perform(in.constant(EffectKind.class));
      case "throw" -> new Action.Throw(in.list(in::text));
      case "run" -> new Action.RunParameter((int) in.number());
      case "write" -> new Action.Write((int) in.number(), place(in));
      case "observe" ->
          new Action.Observe((int) in.number(), in.constant(Action.Observation.class));
      case "access" -> new Action.Access(in.symbol(), in.flag(), in.flag());
      case "expose" -> in.constant(Action.Exposure.class);
      case "getter call" ->
          new GetterAssumption(in.element(ExecutableElement.class), in.list(in::text));
      case "callback" -> new CallbackQuestion(subject(in), choice(in), in.flag(), in.flag());
      default -> throw new UnusableEntry("an unknown action");
    };
  }

  private static void write(SummaryWriter out, HeapLocation place) {
    if (place instanceof HeapLocation.Field field) {
      out.text("field");
      out.symbol(field.symbol());
    } else if (place instanceof HeapLocation.Elements elements) {
      out.text("elements");
      out.constant(elements.domain());
    } else if (place instanceof HeapLocation.Hidden) {
      out.text("hidden");
    } else {
      throw new UnusableEntry("the place " + place);
    }
  }

  private static HeapLocation place(SummaryReader in) {
    return switch (in.text()) {
      case "field" -> new HeapLocation.Field(in.symbol());
      case "elements" -> new HeapLocation.Elements(in.constant(Domain.class));
      case "hidden" -> HeapLocation.HIDDEN;
      default -> throw new UnusableEntry("an unknown place");
    };
  }

  private static void write(SummaryWriter out, CallbackQuestion.Subject subject) {
    out.element(subject.type());
    out.list(subject.arguments(), out::element);
    out.list(subject.made(), out::element);
    out.list(Stream.ofNullable(subject.generic()).toList(), out::element);
    out.list(Stream.ofNullable(subject.wrapper()).toList(), out::element);
  }

  private static CallbackQuestion.Subject subject(SummaryReader in) {
    return new CallbackQuestion.Subject(
        in.element(TypeElement.class), classes(in), classes(in), anyClass(in), anyClass(in));
  }

  private static List<TypeElement> classes(SummaryReader in) {
    return in.list(() -> in.element(TypeElement.class));
  }

  private static @Nullable TypeElement anyClass(SummaryReader in) {
    return classes(in).stream().findFirst().orElse(null);
  }

  private static void write(SummaryWriter out, CallbackQuestion.Choice choice) {
    if (choice instanceof CallbackQuestion.RunBy call) {
      out.text("run by");
      out.element(call.method());
      out.flag(call.isExact());
    } else if (choice instanceof CallbackQuestion.UsedAs use) {
      out.text("used as");
      out.element(use.known());
      out.flag(use.mayChange());
    } else {
      out.text("named");
      out.list(((CallbackQuestion.Named) choice).names(), out::text);
    }
  }

  private static CallbackQuestion.Choice choice(SummaryReader in) {
    return switch (in.text()) {
      case "run by" -> new CallbackQuestion.RunBy(in.element(ExecutableElement.class), in.flag());
      case "used as" -> new CallbackQuestion.UsedAs(in.element(TypeElement.class), in.flag());
      case "named" -> new CallbackQuestion.Named(in.list(in::text));
      default -> throw new UnusableEntry("an unknown callback");
    };
  }
}
