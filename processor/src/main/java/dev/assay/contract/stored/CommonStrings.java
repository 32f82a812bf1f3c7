package dev.assay.contract.stored;

import java.util.List;

/** The strings that a summary names by index without spelling them out. Part of the format. */
final class CommonStrings {
  /** In order: a change needs a new version of the format. */
  static final List<String> ALL =
      List.of(
          """
          EFFECTS body,FOOTPRINTS body,EFFECTS result,FOOTPRINTS result,contract,+total,~calls,\
          helper,getter,established,overridable,final,.<init>(),observe,expose,access,perform,\
          callback,throw,write,field,hidden,run by,used as,named,MUTABLE_STATE,INVARIANT,\
          RUNS_OTHERS,KEEPS_RECEIVER,EXTERN,block,assume,assign,jump,let,raise,escape,choose,\
          havoc,pack,test,check,allocate,inline,if,loop,reset,wrap,mutable,written,listed,\
          except,part,WHOLE,EXACT,LATENT,POSSIBLE,FAULT,ANYONE,SHARED,VARIABLE,LITERAL,\
          OPERATION,APPLICATION,REFERENCE,BOOLEAN,INTEGER,INT,TEXT,SAME,NOT,AND,OR,IF,LESS,\
          AT_MOST,ADD,NONE,DATA,TYPE_TEST,LENGTH,FIELD,ELEMENT,CONTAINER,TRANSPARENT,null,true,\
          false,0,1,length,equals,hashCode,java.lang.Object,java.lang.Object/,\
          java.lang.String/,java.lang.Throwable,java.lang.Throwable/,java.lang.Exception,\
          java.lang.RuntimeException,java.lang.IllegalArgumentException,java.io.Serializable\
          """
              .split(",", -1));

  private CommonStrings() {}
}
