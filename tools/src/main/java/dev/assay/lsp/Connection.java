package dev.assay.lsp;

import com.google.gson.JsonIOException;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/** One editor's conversation with the server. Each message that cannot be used gets an answer. */
public final class Connection {
  private static final int MOST_BYTES = 64 << 20;

  /** lsp4j logs a stack trace for each bad message. The editor is told in its place. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private final MessageJsonHandler json;
  private final MessageConsumer out;
  private final AssayServer server = new AssayServer();
  private final RemoteEndpoint endpoint;
  private final LanguageClient client;

  private Connection(OutputStream output) {
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
    json = new Parser(methods);
    out = new StreamMessageConsumer(output, json);
    endpoint = new RemoteEndpoint(out, ServiceEndpoints.toEndpoint(server), Connection::errorOf);
    json.setMethodProvider(endpoint);
    client = ServiceEndpoints.toServiceObject(endpoint, LanguageClient.class);
  }

  /** Serves until the editor says {@code exit} or goes away, and returns the process's status. */
  public static int serve(InputStream input, OutputStream output) {
    LIBRARY_LOG.setLevel(Level.OFF);
    Connection connection = new Connection(output);
    // An editor may end the process with a signal, and the class files should still be deleted.
    Runtime.getRuntime().addShutdownHook(new Thread(connection.server::close));
    return connection.listen(input);
  }

  private int listen(InputStream input) {
    try (Reader reader = new Reader(new BufferedInputStream(input))) {
      server.connect(client, reader::close);
      reader.listen(this::dispatch);
    } catch (JsonRpcException broken) {
      // The editor has gone, so there is nobody to tell.
    } finally {
      server.close();
    }
    return server.isShutDown() ? 0 : 1;
  }

  private void dispatch(@Nullable Message message) {
    if (message == null) {
      reply(null, new ResponseError(ResponseErrorCode.ParseError, "the message is empty", null));
      return;
    } else if (message instanceof RequestMessage request) {
      ResponseError refusal = server.refusalOf(request.getMethod());
      if (refusal != null) {
        reply(request, refusal);
        return;
      }
    }
    new ReflectiveMessageValidator(endpoint).consume(message);
  }

  private void refuse(@Nullable Message message, List<MessageIssue> issues) {
    String reasons = issues.stream().map(MessageIssue::getText).collect(Collectors.joining(" "));
    if (message instanceof NotificationMessage notice) {
      String text = "assay: " + notice.getMethod() + " is ignored: " + reasons;
      client.logMessage(new MessageParams(MessageType.Error, text));
    } else if (message instanceof RequestMessage request) {
      reply(request, new ResponseError(ResponseErrorCode.InvalidParams, reasons, null));
    } else if (message == null) {
      reply(null, new ResponseError(ResponseErrorCode.ParseError, reasons, null));
    }
  }

  private void reply(@Nullable RequestMessage request, ResponseError error) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request == null ? null : request.getRawId());
    response.setError(error);
    out.consume(response);
  }

  private static ResponseError errorOf(Throwable failure) {
    Throwable cause = failure;
    for (; cause.getCause() != null; cause = cause.getCause()) {
      if (cause instanceof ResponseErrorException) {
        break;
      }
    }
    if (cause instanceof ResponseErrorException own) {
      return own.getResponseError();
    }
    return cause instanceof UnsupportedOperationException
        ? new ResponseError(ResponseErrorCode.MethodNotFound, "Assay does not offer this", null)
        : new ResponseError(ResponseErrorCode.InternalError, "Assay failed: " + cause, null);
  }

  /** lsp4j reads nothing past parameters that it refuses, so they are put after the id. */
  private static final class Parser extends MessageJsonHandler {
    Parser(Map<String, JsonRpcMethod> methods) {
      super(methods);
    }

    @Override
    public Message parseMessage(java.io.Reader input) {
      StringWriter text = new StringWriter();
      try {
        input.transferTo(text);
        return super.parseMessage(new StringReader(text.toString()));
      } catch (IOException e) {
        throw new JsonIOException(e);
      } catch (MessageIssueException | JsonParseException refused) {
        return super.parseMessage(new StringReader(withParametersLast(text.toString())));
      }
    }

    private static String withParametersLast(String text) {
      try {
        if (JsonParser.parseString(text) instanceof JsonObject message && message.has("params")) {
          message.add("params", message.remove("params"));
          return message.toString();
        }
        return text;
      } catch (JsonParseException notJson) {
        return text;
      }
    }
  }

  private final class Reader extends StreamMessageProducer {
    Reader(InputStream input) {
      super(input, json, Connection.this::refuse);
    }

    @Override
    protected void fireError(Throwable error) {
      boolean isJson = error instanceof JsonParseException && error.getCause() == null;
      String reason = String.valueOf(error.getMessage()).lines().findFirst().orElse("");
      reply(
          null,
          new ResponseError(
              isJson ? ResponseErrorCode.InvalidRequest : ResponseErrorCode.ParseError,
              "cannot read this message: " + reason.replaceFirst("^[\\w.]+Exception: ", ""),
              null));
    }

    @Override
    protected boolean handleMessage(InputStream input, Headers headers) throws IOException {
      if (headers.contentLength > MOST_BYTES) {
        fireError(new IOException("it claims to have more than " + MOST_BYTES + " bytes"));
        return true;
      }
      try {
        return super.handleMessage(input, headers);
      } catch (StackOverflowError e) {
        fireError(new IOException("it is nested too deeply"));
        return true;
      }
    }

    /** What is left of a message whose length was wrong runs into the next one's first header. */
    @Override
    protected void parseHeader(String line, Headers headers) {
      super.parseHeader(
          line.substring(Math.max(0, line.lastIndexOf(CONTENT_LENGTH_HEADER))), headers);
    }
  }
}
