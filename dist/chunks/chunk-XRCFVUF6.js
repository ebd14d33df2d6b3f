import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  RANKED_SCHEMES,
  SCHEMES,
  STANDARD_DAYS,
  conventionsOf,
  curvesOf,
  rowsInTime
} from "./chunk-TAOPWQY6.js";
import {
  DAYS_PER_UNIT,
  chosenModels
} from "./chunk-6US2QL6G.js";
import {
  withGaps
} from "./chunk-FF3X56HY.js";
import {
  linearRegression,
  mean,
  median,
  probit,
  sampleCorrelation,
  sampleSkewness,
  sampleStandardDeviation,
  sampleVariance
} from "./chunk-HCR43W2J.js";
import {
  drawFigure
} from "./chunk-2BVNIAUU.js";
import {
  keyAlone
} from "./chunk-CXEP6V27.js";
import {
  writeFile
} from "./chunk-TAWWKZKW.js";
import {
  formatNumber
} from "./chunk-J56YUNJT.js";
import {
  __commonJS,
  __require,
  __toESM
} from "./chunk-VX4HL5QL.js";

// node_modules/papaparse/papaparse.js
var require_papaparse = __commonJS({
  "node_modules/papaparse/papaparse.js"(exports, module) {
    (function(root, factory) {
      if (typeof define === "function" && define.amd) {
        define([], factory);
      } else if (typeof module === "object" && typeof exports !== "undefined") {
        module.exports = factory();
      } else {
        root.Papa = factory();
      }
    })(exports, function moduleFactory() {
      "use strict";
      var global = (function() {
        if (typeof self !== "undefined") {
          return self;
        }
        if (typeof window !== "undefined") {
          return window;
        }
        if (typeof global !== "undefined") {
          return global;
        }
        return {};
      })();
      function getWorkerBlob() {
        var URL = global.URL || global.webkitURL || null;
        var code = moduleFactory.toString();
        return Papa2.BLOB_URL || (Papa2.BLOB_URL = URL.createObjectURL(new Blob(["var global = (function() { if (typeof self !== 'undefined') { return self; } if (typeof window !== 'undefined') { return window; } if (typeof global !== 'undefined') { return global; } return {}; })(); global.IS_PAPA_WORKER=true; ", "(", code, ")();"], { type: "text/javascript" })));
      }
      var IS_WORKER = !global.document && !!global.postMessage, IS_PAPA_WORKER = global.IS_PAPA_WORKER || false;
      var workers = {}, workerIdCounter = 0;
      var Papa2 = {};
      Papa2.parse = CsvToJson;
      Papa2.unparse = JsonToCsv;
      Papa2.RECORD_SEP = String.fromCharCode(30);
      Papa2.UNIT_SEP = String.fromCharCode(31);
      Papa2.BYTE_ORDER_MARK = "\uFEFF";
      Papa2.BAD_DELIMITERS = ["\r", "\n", '"', Papa2.BYTE_ORDER_MARK];
      Papa2.WORKERS_SUPPORTED = !IS_WORKER && !!global.Worker;
      Papa2.NODE_STREAM_INPUT = 1;
      Papa2.LocalChunkSize = 1024 * 1024 * 10;
      Papa2.RemoteChunkSize = 1024 * 1024 * 5;
      Papa2.DefaultDelimiter = ",";
      Papa2.Parser = Parser;
      Papa2.ParserHandle = ParserHandle;
      Papa2.NetworkStreamer = NetworkStreamer;
      Papa2.FileStreamer = FileStreamer;
      Papa2.StringStreamer = StringStreamer;
      Papa2.ReadableStreamStreamer = ReadableStreamStreamer;
      if (typeof PAPA_BROWSER_CONTEXT === "undefined") {
        Papa2.DuplexStreamStreamer = DuplexStreamStreamer;
      }
      if (IS_PAPA_WORKER) {
        global.onmessage = workerThreadReceivedMessage;
      }
      function stripBom(string) {
        if (string.charCodeAt(0) === 65279) {
          return string.slice(1);
        }
        return string;
      }
      function CsvToJson(_input, _config) {
        _config = _config || {};
        var dynamicTyping = _config.dynamicTyping || false;
        if (isFunction(dynamicTyping)) {
          _config.dynamicTypingFunction = dynamicTyping;
          dynamicTyping = {};
        }
        _config.dynamicTyping = dynamicTyping;
        _config.transform = isFunction(_config.transform) ? _config.transform : false;
        if (_config.downloadTimeout !== void 0) {
          var downloadTimeout = parseInt(_config.downloadTimeout);
          if (isNaN(downloadTimeout)) {
            throw new Error("Config downloadTimeout value (" + _config.downloadTimeout + ") not parsable by parseInt(val).");
          }
          _config.downloadTimeout = downloadTimeout;
        }
        if (_config.worker && Papa2.WORKERS_SUPPORTED) {
          var w = newWorker();
          w.userStep = _config.step;
          w.userChunk = _config.chunk;
          w.userComplete = _config.complete;
          w.userError = _config.error;
          _config.step = isFunction(_config.step);
          _config.chunk = isFunction(_config.chunk);
          _config.complete = isFunction(_config.complete);
          _config.error = isFunction(_config.error);
          delete _config.worker;
          w.postMessage({
            input: _input,
            config: _config,
            workerId: w.id
          });
          return;
        }
        var streamer = null;
        if (_input === Papa2.NODE_STREAM_INPUT && typeof PAPA_BROWSER_CONTEXT === "undefined") {
          streamer = new DuplexStreamStreamer(_config);
          return streamer.getStream();
        } else if (typeof _input === "string") {
          _input = stripBom(_input);
          if (_config.download)
            streamer = new NetworkStreamer(_config);
          else
            streamer = new StringStreamer(_config);
        } else if (_input.readable === true && isFunction(_input.read) && isFunction(_input.on)) {
          streamer = new ReadableStreamStreamer(_config);
        } else if (global.File && _input instanceof File || _input instanceof Object)
          streamer = new FileStreamer(_config);
        return streamer.stream(_input);
      }
      function JsonToCsv(_input, _config) {
        var _quotes = false;
        var _writeHeader = true;
        var _delimiter = ",";
        var _newline = "\r\n";
        var _quoteChar = '"';
        var _escapedQuote = _quoteChar + _quoteChar;
        var _skipEmptyLines = false;
        var _columns = null;
        var _escapeFormulae = false;
        unpackConfig();
        var quoteCharRegex = new RegExp(escapeRegExp(_quoteChar), "g");
        if (typeof _input === "string")
          _input = JSON.parse(_input);
        if (Array.isArray(_input)) {
          if (!_input.length)
            return serialize(_columns, _input, _skipEmptyLines);
          else if (Array.isArray(_input[0]))
            return serialize(null, _input, _skipEmptyLines);
          else if (typeof _input[0] === "object")
            return serialize(_columns || Object.keys(_input[0]), _input, _skipEmptyLines);
        } else if (typeof _input === "object") {
          if (typeof _input.data === "string")
            _input.data = JSON.parse(_input.data);
          if (Array.isArray(_input.data)) {
            if (!_input.fields)
              _input.fields = _input.meta && _input.meta.fields || _columns;
            if (!_input.fields)
              _input.fields = Array.isArray(_input.data[0]) ? _input.fields : typeof _input.data[0] === "object" ? Object.keys(_input.data[0]) : [];
            if (!Array.isArray(_input.data[0]) && typeof _input.data[0] !== "object")
              _input.data = [_input.data];
          }
          return serialize(_input.fields || [], _input.data || [], _skipEmptyLines);
        }
        throw new Error("Unable to serialize unrecognized input");
        function unpackConfig() {
          if (typeof _config !== "object")
            return;
          if (typeof _config.delimiter === "string" && !Papa2.BAD_DELIMITERS.filter(function(value) {
            return _config.delimiter.indexOf(value) !== -1;
          }).length) {
            _delimiter = _config.delimiter;
          }
          if (typeof _config.quotes === "boolean" || typeof _config.quotes === "function" || Array.isArray(_config.quotes))
            _quotes = _config.quotes;
          if (typeof _config.skipEmptyLines === "boolean" || typeof _config.skipEmptyLines === "string")
            _skipEmptyLines = _config.skipEmptyLines;
          if (typeof _config.newline === "string")
            _newline = _config.newline;
          if (typeof _config.quoteChar === "string") {
            _quoteChar = _config.quoteChar;
            _escapedQuote = _quoteChar + _quoteChar;
          }
          if (typeof _config.header === "boolean")
            _writeHeader = _config.header;
          if (Array.isArray(_config.columns)) {
            if (_config.columns.length === 0) throw new Error("Option columns is empty");
            _columns = _config.columns;
          }
          if (_config.escapeChar !== void 0) {
            _escapedQuote = _config.escapeChar + _quoteChar;
          }
          if (_config.escapeFormulae instanceof RegExp) {
            _escapeFormulae = _config.escapeFormulae;
          } else if (typeof _config.escapeFormulae === "boolean" && _config.escapeFormulae) {
            _escapeFormulae = /^[=+\-@\t\r].*$/;
          }
        }
        function serialize(fields, data, skipEmptyLines) {
          var csv = "";
          if (typeof fields === "string")
            fields = JSON.parse(fields);
          if (typeof data === "string")
            data = JSON.parse(data);
          var hasHeader = Array.isArray(fields) && fields.length > 0;
          var dataKeyedByField = !Array.isArray(data[0]);
          if (hasHeader && _writeHeader) {
            for (var i = 0; i < fields.length; i++) {
              if (i > 0)
                csv += _delimiter;
              csv += safe(fields[i], i);
            }
            if (data.length > 0)
              csv += _newline;
          }
          for (var row = 0; row < data.length; row++) {
            var maxCol = hasHeader ? fields.length : data[row].length;
            var emptyLine = false;
            var nullLine = hasHeader ? Object.keys(data[row]).length === 0 : data[row].length === 0;
            if (skipEmptyLines && !hasHeader) {
              emptyLine = skipEmptyLines === "greedy" ? data[row].join("").trim() === "" : data[row].length === 1 && (data[row][0] === null || data[row][0] === void 0 || data[row][0].length === 0);
            }
            if (skipEmptyLines === "greedy" && hasHeader) {
              var line = [];
              for (var c = 0; c < maxCol; c++) {
                var cx = dataKeyedByField ? fields[c] : c;
                line.push(data[row][cx]);
              }
              emptyLine = line.join("").trim() === "";
            }
            if (!emptyLine) {
              for (var col = 0; col < maxCol; col++) {
                if (col > 0 && !nullLine)
                  csv += _delimiter;
                var colIdx = hasHeader && dataKeyedByField ? fields[col] : col;
                csv += safe(data[row][colIdx], col);
              }
              if (row < data.length - 1 && (!skipEmptyLines || maxCol > 0 && !nullLine)) {
                csv += _newline;
              }
            }
          }
          return csv;
        }
        function safe(str, col) {
          if (typeof str === "undefined" || str === null)
            return "";
          if (str.constructor === Date) {
            if (isNaN(str.getTime()))
              return "";
            return str.toISOString();
          }
          var needsQuotes = false;
          var strValue = str.toString();
          if (_escapeFormulae && typeof str !== "number" && typeof str !== "bigint" && typeof str !== "boolean" && _escapeFormulae.test(strValue)) {
            strValue = "'" + strValue;
            str = strValue;
            needsQuotes = true;
          }
          var escapedQuoteStr = strValue.replace(quoteCharRegex, _escapedQuote);
          needsQuotes = needsQuotes || _quotes === true || typeof _quotes === "function" && _quotes(str, col) || Array.isArray(_quotes) && _quotes[col] || hasAny(escapedQuoteStr, Papa2.BAD_DELIMITERS) || escapedQuoteStr.indexOf(_delimiter) > -1 || strValue.indexOf(_quoteChar) > -1 || escapedQuoteStr.charAt(0) === " " || escapedQuoteStr.charAt(escapedQuoteStr.length - 1) === " ";
          return needsQuotes ? _quoteChar + escapedQuoteStr + _quoteChar : escapedQuoteStr;
        }
        function hasAny(str, substrings) {
          for (var i = 0; i < substrings.length; i++)
            if (str.indexOf(substrings[i]) > -1)
              return true;
          return false;
        }
      }
      function ChunkStreamer(config) {
        this._handle = null;
        this._finished = false;
        this._completed = false;
        this._halted = false;
        this._input = null;
        this._baseIndex = 0;
        this._partialLine = "";
        this._rowCount = 0;
        this._start = 0;
        this._nextChunk = null;
        this.isFirstChunk = true;
        this._completeResults = {
          data: [],
          errors: [],
          meta: {}
        };
        replaceConfig.call(this, config);
        this.parseChunk = function(chunk, isFakeChunk) {
          const skipFirstNLines = parseInt(this._config.skipFirstNLines) || 0;
          if (this.isFirstChunk && skipFirstNLines > 0) {
            let _newline = this._config.newline;
            if (!_newline) {
              const quoteChar = this._config.quoteChar || '"';
              _newline = this._handle.guessLineEndings(chunk, quoteChar);
            }
            const splitChunk = chunk.split(_newline);
            chunk = [...splitChunk.slice(skipFirstNLines)].join(_newline);
          }
          if (this.isFirstChunk && isFunction(this._config.beforeFirstChunk)) {
            var modifiedChunk = this._config.beforeFirstChunk(chunk);
            if (modifiedChunk !== void 0)
              chunk = modifiedChunk;
          }
          this.isFirstChunk = false;
          this._halted = false;
          var aggregate = this._partialLine + chunk;
          this._partialLine = "";
          var results = this._handle.parse(aggregate, this._baseIndex, !this._finished);
          if (this._handle.paused() || this._handle.aborted()) {
            this._halted = true;
            return;
          }
          var lastIndex = results.meta.cursor;
          if (!this._finished) {
            this._partialLine = aggregate.substring(lastIndex - this._baseIndex);
            this._baseIndex = lastIndex;
          }
          if (results && results.data)
            this._rowCount += results.data.length;
          var finishedIncludingPreview = this._finished || this._config.preview && this._rowCount >= this._config.preview;
          if (IS_PAPA_WORKER) {
            global.postMessage({
              results,
              workerId: Papa2.WORKER_ID,
              finished: finishedIncludingPreview
            });
          } else if (isFunction(this._config.chunk) && !isFakeChunk) {
            this._config.chunk(results, this._handle);
            if (this._handle.paused() || this._handle.aborted()) {
              this._halted = true;
              return;
            }
            results = void 0;
            this._completeResults = void 0;
          }
          if (!this._config.step && !this._config.chunk) {
            this._completeResults.data = this._completeResults.data.concat(results.data);
            this._completeResults.errors = this._completeResults.errors.concat(results.errors);
            this._completeResults.meta = results.meta;
          }
          if (!this._completed && finishedIncludingPreview && isFunction(this._config.complete) && (!results || !results.meta.aborted)) {
            this._config.complete(this._completeResults, this._input);
            this._completed = true;
          }
          if (!finishedIncludingPreview && (!results || !results.meta.paused))
            this._nextChunk();
          return results;
        };
        this._sendError = function(error) {
          if (isFunction(this._config.error))
            this._config.error(error);
          else if (IS_PAPA_WORKER && this._config.error) {
            global.postMessage({
              workerId: Papa2.WORKER_ID,
              error,
              finished: false
            });
          }
        };
        function replaceConfig(config2) {
          var configCopy = copy(config2);
          configCopy.chunkSize = parseInt(configCopy.chunkSize);
          if (!config2.step && !config2.chunk)
            configCopy.chunkSize = null;
          this._handle = new ParserHandle(configCopy);
          this._handle.streamer = this;
          this._config = configCopy;
        }
      }
      function NetworkStreamer(config) {
        config = config || {};
        if (!config.chunkSize)
          config.chunkSize = Papa2.RemoteChunkSize;
        ChunkStreamer.call(this, config);
        var xhr;
        if (IS_WORKER) {
          this._nextChunk = function() {
            this._readChunk();
            this._chunkLoaded();
          };
        } else {
          this._nextChunk = function() {
            this._readChunk();
          };
        }
        this.stream = function(url) {
          this._input = url;
          this._nextChunk();
        };
        this._readChunk = function() {
          if (this._finished) {
            this._chunkLoaded();
            return;
          }
          xhr = new XMLHttpRequest();
          if (this._config.withCredentials) {
            xhr.withCredentials = this._config.withCredentials;
          }
          if (!IS_WORKER) {
            xhr.onload = bindFunction(this._chunkLoaded, this);
            xhr.onerror = bindFunction(this._chunkError, this);
          }
          xhr.ontimeout = bindFunction(this._chunkTimeout, this);
          xhr.open(this._config.downloadRequestBody ? "POST" : "GET", this._input, !IS_WORKER);
          if (this._config.downloadTimeout && !IS_WORKER) {
            xhr.timeout = this._config.downloadTimeout;
          }
          if (this._config.downloadRequestHeaders) {
            var headers = this._config.downloadRequestHeaders;
            for (var headerName in headers) {
              xhr.setRequestHeader(headerName, headers[headerName]);
            }
          }
          if (this._config.chunkSize) {
            var end = this._start + this._config.chunkSize - 1;
            xhr.setRequestHeader("Range", "bytes=" + this._start + "-" + end);
          }
          try {
            xhr.send(this._config.downloadRequestBody);
          } catch (err) {
            this._chunkError(err.message);
          }
          if (IS_WORKER && xhr.status === 0)
            this._chunkError();
        };
        this._chunkLoaded = function() {
          if (xhr.readyState !== 4)
            return;
          if (xhr.status < 200 || xhr.status >= 400) {
            this._chunkError();
            return;
          }
          this._start += this._config.chunkSize ? this._config.chunkSize : xhr.responseText.length;
          this._finished = !this._config.chunkSize || this._start >= getFileSize(xhr);
          this.parseChunk(xhr.responseText);
        };
        this._chunkError = function(errorMessage) {
          var errorText = xhr.statusText || errorMessage;
          this._sendError(new Error(errorText));
        };
        this._chunkTimeout = function() {
          this._chunkError("Request timed out after " + this._config.downloadTimeout + "ms");
        };
        function getFileSize(xhr2) {
          var contentRange = xhr2.getResponseHeader("Content-Range");
          if (contentRange === null) {
            return -1;
          }
          return parseInt(contentRange.substring(contentRange.lastIndexOf("/") + 1));
        }
      }
      NetworkStreamer.prototype = Object.create(ChunkStreamer.prototype);
      NetworkStreamer.prototype.constructor = NetworkStreamer;
      function FileStreamer(config) {
        config = config || {};
        if (!config.chunkSize)
          config.chunkSize = Papa2.LocalChunkSize;
        ChunkStreamer.call(this, config);
        var reader, slice;
        var usingAsyncReader = typeof FileReader !== "undefined";
        this.stream = function(file) {
          this._input = file;
          slice = file.slice || file.webkitSlice || file.mozSlice;
          if (usingAsyncReader) {
            reader = new FileReader();
            reader.onload = bindFunction(this._chunkLoaded, this);
            reader.onerror = bindFunction(this._chunkError, this);
          } else
            reader = new FileReaderSync();
          this._nextChunk();
        };
        this._nextChunk = function() {
          if (!this._finished && (!this._config.preview || this._rowCount < this._config.preview))
            this._readChunk();
        };
        this._readChunk = function() {
          var input = this._input;
          if (this._config.chunkSize) {
            var end = Math.min(this._start + this._config.chunkSize, this._input.size);
            input = slice.call(input, this._start, end);
          }
          var txt = reader.readAsText(input, this._config.encoding);
          if (!usingAsyncReader)
            this._chunkLoaded({ target: { result: txt } });
        };
        this._chunkLoaded = function(event) {
          this._start += this._config.chunkSize;
          this._finished = !this._config.chunkSize || this._start >= this._input.size;
          this.parseChunk(event.target.result);
        };
        this._chunkError = function() {
          this._sendError(reader.error);
        };
      }
      FileStreamer.prototype = Object.create(ChunkStreamer.prototype);
      FileStreamer.prototype.constructor = FileStreamer;
      function StringStreamer(config) {
        config = config || {};
        ChunkStreamer.call(this, config);
        var remaining;
        this.stream = function(s) {
          remaining = s;
          return this._nextChunk();
        };
        this._nextChunk = function() {
          if (this._finished) return;
          var size = this._config.chunkSize;
          var chunk;
          if (size) {
            chunk = remaining.substring(0, size);
            remaining = remaining.substring(size);
          } else {
            chunk = remaining;
            remaining = "";
          }
          this._finished = !remaining;
          return this.parseChunk(chunk);
        };
      }
      StringStreamer.prototype = Object.create(StringStreamer.prototype);
      StringStreamer.prototype.constructor = StringStreamer;
      function ReadableStreamStreamer(config) {
        config = config || {};
        ChunkStreamer.call(this, config);
        var queue = [];
        var parseOnData = true;
        var streamHasEnded = false;
        this.pause = function() {
          ChunkStreamer.prototype.pause.apply(this, arguments);
          this._input.pause();
        };
        this.resume = function() {
          ChunkStreamer.prototype.resume.apply(this, arguments);
          this._input.resume();
        };
        this.stream = function(stream) {
          this._input = stream;
          this._input.on("data", this._streamData);
          this._input.on("end", this._streamEnd);
          this._input.on("error", this._streamError);
        };
        this._checkIsFinished = function() {
          if (streamHasEnded && queue.length === 1) {
            this._finished = true;
          }
        };
        this._nextChunk = function() {
          this._checkIsFinished();
          if (queue.length) {
            this.parseChunk(queue.shift());
          } else {
            parseOnData = true;
          }
        };
        this._streamData = bindFunction(function(chunk) {
          try {
            queue.push(typeof chunk === "string" ? chunk : chunk.toString(this._config.encoding));
            if (parseOnData) {
              parseOnData = false;
              this._checkIsFinished();
              this.parseChunk(queue.shift());
            }
          } catch (error) {
            this._streamError(error);
          }
        }, this);
        this._streamError = bindFunction(function(error) {
          this._streamCleanUp();
          this._sendError(error);
        }, this);
        this._streamEnd = bindFunction(function() {
          this._streamCleanUp();
          streamHasEnded = true;
          this._streamData("");
        }, this);
        this._streamCleanUp = bindFunction(function() {
          this._input.removeListener("data", this._streamData);
          this._input.removeListener("end", this._streamEnd);
          this._input.removeListener("error", this._streamError);
        }, this);
      }
      ReadableStreamStreamer.prototype = Object.create(ChunkStreamer.prototype);
      ReadableStreamStreamer.prototype.constructor = ReadableStreamStreamer;
      function DuplexStreamStreamer(_config) {
        var Duplex = __require("stream").Duplex;
        var config = copy(_config);
        var parseOnWrite = true;
        var writeStreamHasFinished = false;
        var parseCallbackQueue = [];
        var stream = null;
        this._onCsvData = function(results) {
          var data = results.data;
          if (!stream.push(data) && !this._handle.paused()) {
            this._handle.pause();
          }
        };
        this._onCsvComplete = function() {
          stream.push(null);
        };
        config.step = bindFunction(this._onCsvData, this);
        config.complete = bindFunction(this._onCsvComplete, this);
        ChunkStreamer.call(this, config);
        this._nextChunk = function() {
          if (writeStreamHasFinished && parseCallbackQueue.length === 1) {
            this._finished = true;
          }
          if (parseCallbackQueue.length) {
            parseCallbackQueue.shift()();
          } else {
            parseOnWrite = true;
          }
        };
        this._addToParseQueue = function(chunk, callback) {
          parseCallbackQueue.push(bindFunction(function() {
            this.parseChunk(typeof chunk === "string" ? chunk : chunk.toString(config.encoding));
            if (isFunction(callback)) {
              return callback();
            }
          }, this));
          if (parseOnWrite) {
            parseOnWrite = false;
            this._nextChunk();
          }
        };
        this._onRead = function() {
          if (this._handle.paused()) {
            this._handle.resume();
          }
        };
        this._onWrite = function(chunk, encoding, callback) {
          this._addToParseQueue(chunk, callback);
        };
        this._onWriteComplete = function() {
          writeStreamHasFinished = true;
          this._addToParseQueue("");
        };
        this.getStream = function() {
          return stream;
        };
        stream = new Duplex({
          readableObjectMode: true,
          decodeStrings: false,
          read: bindFunction(this._onRead, this),
          write: bindFunction(this._onWrite, this)
        });
        stream.once("finish", bindFunction(this._onWriteComplete, this));
      }
      if (typeof PAPA_BROWSER_CONTEXT === "undefined") {
        DuplexStreamStreamer.prototype = Object.create(ChunkStreamer.prototype);
        DuplexStreamStreamer.prototype.constructor = DuplexStreamStreamer;
      }
      function ParserHandle(_config) {
        var MAX_FLOAT = Math.pow(2, 53);
        var MIN_FLOAT = -MAX_FLOAT;
        var FLOAT = /^\s*-?(\d+\.?|\.\d+|\d+\.\d+)([eE][-+]?\d+)?\s*$/;
        var ISO_DATE = /^((\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d+([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z)))$/;
        var self2 = this;
        var _stepCounter = 0;
        var _rowCounter = 0;
        var _input;
        var _parser;
        var _paused = false;
        var _aborted = false;
        var _delimiterError;
        var _fields = [];
        var _results = {
          // The last results returned from the parser
          data: [],
          errors: [],
          meta: {}
        };
        if (isFunction(_config.step)) {
          var userStep = _config.step;
          _config.step = function(results) {
            _results = results;
            if (needsHeaderRow())
              processResults();
            else {
              processResults();
              if (_results.data.length === 0)
                return;
              _stepCounter += results.data.length;
              if (_config.preview && _stepCounter > _config.preview)
                _parser.abort();
              else {
                _results.data = _results.data[0];
                userStep(_results, self2);
              }
            }
          };
        }
        this.parse = function(input, baseIndex, ignoreLastRow) {
          var quoteChar = _config.quoteChar || '"';
          if (!_config.newline)
            _config.newline = this.guessLineEndings(input, quoteChar);
          _delimiterError = false;
          if (!_config.delimiter) {
            var delimGuess = guessDelimiter(input, _config.newline, _config.skipEmptyLines, _config.comments, _config.delimitersToGuess);
            if (delimGuess.successful)
              _config.delimiter = delimGuess.bestDelimiter;
            else {
              _delimiterError = true;
              _config.delimiter = Papa2.DefaultDelimiter;
            }
            _results.meta.delimiter = _config.delimiter;
          } else if (isFunction(_config.delimiter)) {
            _config.delimiter = _config.delimiter(input);
            _results.meta.delimiter = _config.delimiter;
          }
          var parserConfig = copy(_config);
          parserConfig.header = needsHeaderRow();
          if (_config.preview && _config.header)
            parserConfig.preview++;
          _input = input;
          _parser = new Parser(parserConfig);
          _results = _parser.parse(_input, baseIndex, ignoreLastRow);
          processResults();
          return _paused ? { meta: { paused: true } } : _results || { meta: { paused: false } };
        };
        this.paused = function() {
          return _paused;
        };
        this.pause = function() {
          _paused = true;
          _parser.abort();
          _input = isFunction(_config.chunk) ? "" : _input.substring(_parser.getCharIndex());
        };
        this.resume = function() {
          if (self2.streamer._halted) {
            _paused = false;
            self2.streamer.parseChunk(_input, true);
          } else {
            setTimeout(self2.resume, 3);
          }
        };
        this.aborted = function() {
          return _aborted;
        };
        this.abort = function() {
          _aborted = true;
          _parser.abort();
          _results.meta.aborted = true;
          if (isFunction(_config.complete))
            _config.complete(_results);
          _input = "";
        };
        this.guessLineEndings = function(input, quoteChar) {
          input = input.substring(0, 1024 * 1024);
          var re = new RegExp(escapeRegExp(quoteChar) + "([^]*?)" + escapeRegExp(quoteChar), "gm");
          input = input.replace(re, "");
          var r = input.split("\r");
          var n = input.split("\n");
          var nAppearsFirst = n.length > 1 && n[0].length < r[0].length;
          if (r.length === 1 || nAppearsFirst)
            return "\n";
          var numWithN = 0;
          for (var i = 0; i < r.length; i++) {
            if (r[i][0] === "\n")
              numWithN++;
          }
          return numWithN >= r.length / 2 ? "\r\n" : "\r";
        };
        function testEmptyLine(s) {
          return _config.skipEmptyLines === "greedy" ? s.join("").trim() === "" : s.length === 1 && s[0].length === 0;
        }
        function testFloat(s) {
          if (FLOAT.test(s)) {
            var floatValue = parseFloat(s);
            if (floatValue > MIN_FLOAT && floatValue < MAX_FLOAT) {
              return true;
            }
          }
          return false;
        }
        function processResults() {
          if (_results && _delimiterError) {
            addError("Delimiter", "UndetectableDelimiter", "Unable to auto-detect delimiting character; defaulted to '" + Papa2.DefaultDelimiter + "'");
            _delimiterError = false;
          }
          if (_config.skipEmptyLines) {
            _results.data = _results.data.filter(function(d) {
              return !testEmptyLine(d);
            });
          }
          if (needsHeaderRow())
            fillHeaderFields();
          return applyHeaderAndDynamicTypingAndTransformation();
        }
        function needsHeaderRow() {
          return _config.header && _fields.length === 0;
        }
        function fillHeaderFields() {
          if (!_results)
            return;
          function addHeader(header) {
            _fields.push(header);
          }
          if (Array.isArray(_results.data[0])) {
            for (var i = 0; needsHeaderRow() && i < _results.data.length; i++)
              _results.data[i].forEach(addHeader);
            _results.data.splice(0, 1);
          } else
            _results.data.forEach(addHeader);
        }
        function shouldApplyDynamicTyping(field) {
          if (_config.dynamicTypingFunction && _config.dynamicTyping[field] === void 0) {
            _config.dynamicTyping[field] = _config.dynamicTypingFunction(field);
          }
          return (_config.dynamicTyping[field] || _config.dynamicTyping) === true;
        }
        function parseDynamic(field, value) {
          if (shouldApplyDynamicTyping(field)) {
            if (value === "true" || value === "TRUE")
              return true;
            else if (value === "false" || value === "FALSE")
              return false;
            else if (testFloat(value))
              return parseFloat(value);
            else if (ISO_DATE.test(value))
              return new Date(value);
            else
              return value === "" ? null : value;
          }
          return value;
        }
        function applyHeaderAndDynamicTypingAndTransformation() {
          if (!_results || !_config.header && !_config.dynamicTyping && !_config.transform)
            return _results;
          function processRow(rowSource, i) {
            var row = _config.header ? {} : [];
            var j;
            for (j = 0; j < rowSource.length; j++) {
              var field = j;
              var value = rowSource[j];
              if (_config.header)
                field = j >= _fields.length ? "__parsed_extra" : _fields[j];
              if (_config.transform)
                value = _config.transform(value, field);
              value = parseDynamic(field, value);
              if (field === "__parsed_extra") {
                row[field] = row[field] || [];
                row[field].push(value);
              } else
                row[field] = value;
            }
            if (_config.header) {
              if (j > _fields.length)
                addError("FieldMismatch", "TooManyFields", "Too many fields: expected " + _fields.length + " fields but parsed " + j, _rowCounter + i);
              else if (j < _fields.length)
                addError("FieldMismatch", "TooFewFields", "Too few fields: expected " + _fields.length + " fields but parsed " + j, _rowCounter + i);
            }
            return row;
          }
          var incrementBy = 1;
          if (!_results.data.length || Array.isArray(_results.data[0])) {
            _results.data = _results.data.map(processRow);
            incrementBy = _results.data.length;
          } else
            _results.data = processRow(_results.data, 0);
          if (_config.header && _results.meta)
            _results.meta.fields = _fields;
          _rowCounter += incrementBy;
          return _results;
        }
        function guessDelimiter(input, newline, skipEmptyLines, comments, delimitersToGuess) {
          var bestDelim, bestDelta, fieldCountPrevRow, maxFieldCount;
          delimitersToGuess = delimitersToGuess || [",", "	", "|", ";", Papa2.RECORD_SEP, Papa2.UNIT_SEP];
          for (var i = 0; i < delimitersToGuess.length; i++) {
            var delim = delimitersToGuess[i];
            var delta = 0, avgFieldCount = 0, emptyLinesCount = 0;
            fieldCountPrevRow = void 0;
            var preview = new Parser({
              comments,
              delimiter: delim,
              newline,
              preview: 10
            }).parse(input);
            for (var j = 0; j < preview.data.length; j++) {
              if (skipEmptyLines && testEmptyLine(preview.data[j])) {
                emptyLinesCount++;
                continue;
              }
              var fieldCount = preview.data[j].length;
              avgFieldCount += fieldCount;
              if (typeof fieldCountPrevRow === "undefined") {
                fieldCountPrevRow = fieldCount;
                continue;
              } else if (fieldCount > 0) {
                delta += Math.abs(fieldCount - fieldCountPrevRow);
                fieldCountPrevRow = fieldCount;
              }
            }
            if (preview.data.length > 0)
              avgFieldCount /= preview.data.length - emptyLinesCount;
            if (avgFieldCount > 1.99 && (typeof bestDelta === "undefined" || delta < bestDelta || delta === bestDelta && avgFieldCount > maxFieldCount)) {
              bestDelta = delta;
              bestDelim = delim;
              maxFieldCount = avgFieldCount;
            }
          }
          _config.delimiter = bestDelim;
          return {
            successful: !!bestDelim,
            bestDelimiter: bestDelim
          };
        }
        function addError(type, code, msg, row) {
          var error = {
            type,
            code,
            message: msg
          };
          if (row !== void 0) {
            error.row = row;
          }
          _results.errors.push(error);
        }
      }
      function escapeRegExp(string) {
        return string.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
      }
      function Parser(config) {
        config = config || {};
        var delim = config.delimiter;
        var newline = config.newline;
        var comments = config.comments;
        var step = config.step;
        var preview = config.preview;
        var fastMode = config.fastMode;
        var quoteChar;
        var renamedHeaders = null;
        var headerParsed = false;
        if (config.quoteChar === void 0 || config.quoteChar === null) {
          quoteChar = '"';
        } else {
          quoteChar = config.quoteChar;
        }
        var escapeChar = quoteChar;
        if (config.escapeChar !== void 0) {
          escapeChar = config.escapeChar;
        }
        if (typeof delim !== "string" || delim === "" || Papa2.BAD_DELIMITERS.indexOf(delim) > -1)
          delim = ",";
        if (comments === delim)
          throw new Error("Comment character same as delimiter");
        else if (comments === true)
          comments = "#";
        else if (typeof comments !== "string" || Papa2.BAD_DELIMITERS.indexOf(comments) > -1)
          comments = false;
        if (newline !== "\n" && newline !== "\r" && newline !== "\r\n")
          newline = "\n";
        var cursor = 0;
        var aborted = false;
        this.parse = function(input, baseIndex, ignoreLastRow) {
          if (typeof input !== "string")
            throw new Error("Input must be a string");
          var inputLen = input.length, delimLen = delim.length, newlineLen = newline.length, commentsLen = comments.length;
          var stepIsFunction = isFunction(step);
          cursor = 0;
          var data = [], errors = [], row = [], lastCursor = 0;
          if (!input)
            return returnable();
          if (fastMode || fastMode !== false && input.indexOf(quoteChar) === -1) {
            var rows = input.split(newline);
            for (var i = 0; i < rows.length; i++) {
              row = rows[i];
              cursor += row.length;
              if (i !== rows.length - 1)
                cursor += newline.length;
              else if (ignoreLastRow)
                return returnable();
              if (comments && row.substring(0, commentsLen) === comments)
                continue;
              if (stepIsFunction) {
                data = [];
                pushRow(row.split(delim));
                doStep();
                if (aborted)
                  return returnable();
              } else
                pushRow(row.split(delim));
              if (preview && i >= preview) {
                data = data.slice(0, preview);
                return returnable(true);
              }
            }
            return returnable();
          }
          var nextDelim = input.indexOf(delim, cursor);
          var nextNewline = input.indexOf(newline, cursor);
          var quoteCharRegex = new RegExp(escapeRegExp(escapeChar) + escapeRegExp(quoteChar), "g");
          var quoteSearch = input.indexOf(quoteChar, cursor);
          for (; ; ) {
            if (input[cursor] === quoteChar) {
              quoteSearch = cursor;
              cursor++;
              for (; ; ) {
                quoteSearch = input.indexOf(quoteChar, quoteSearch + 1);
                if (quoteSearch === -1) {
                  if (!ignoreLastRow) {
                    errors.push({
                      type: "Quotes",
                      code: "MissingQuotes",
                      message: "Quoted field unterminated",
                      row: data.length,
                      // row has yet to be inserted
                      index: cursor
                    });
                  }
                  return finish();
                }
                if (quoteSearch === inputLen - 1) {
                  var value = input.substring(cursor, quoteSearch).replace(quoteCharRegex, quoteChar);
                  return finish(value);
                }
                if (quoteChar === escapeChar && input[quoteSearch + 1] === escapeChar) {
                  quoteSearch++;
                  continue;
                }
                if (quoteChar !== escapeChar && quoteSearch !== 0 && input[quoteSearch - 1] === escapeChar) {
                  continue;
                }
                if (nextDelim !== -1 && nextDelim < quoteSearch + 1) {
                  nextDelim = input.indexOf(delim, quoteSearch + 1);
                }
                if (nextNewline !== -1 && nextNewline < quoteSearch + 1) {
                  nextNewline = input.indexOf(newline, quoteSearch + 1);
                }
                var checkUpTo = nextNewline === -1 ? nextDelim : Math.min(nextDelim, nextNewline);
                var spacesBetweenQuoteAndDelimiter = extraSpaces(checkUpTo);
                if (input.substr(quoteSearch + 1 + spacesBetweenQuoteAndDelimiter, delimLen) === delim) {
                  row.push(input.substring(cursor, quoteSearch).replace(quoteCharRegex, quoteChar));
                  cursor = quoteSearch + 1 + spacesBetweenQuoteAndDelimiter + delimLen;
                  if (input[quoteSearch + 1 + spacesBetweenQuoteAndDelimiter + delimLen] !== quoteChar) {
                    quoteSearch = input.indexOf(quoteChar, cursor);
                  }
                  if (nextDelim !== -1 && nextDelim < cursor)
                    nextDelim = input.indexOf(delim, cursor);
                  if (nextNewline !== -1 && nextNewline < cursor)
                    nextNewline = input.indexOf(newline, cursor);
                  break;
                }
                var spacesBetweenQuoteAndNewLine = extraSpaces(nextNewline);
                if (input.substring(quoteSearch + 1 + spacesBetweenQuoteAndNewLine, quoteSearch + 1 + spacesBetweenQuoteAndNewLine + newlineLen) === newline) {
                  row.push(input.substring(cursor, quoteSearch).replace(quoteCharRegex, quoteChar));
                  saveRow(quoteSearch + 1 + spacesBetweenQuoteAndNewLine + newlineLen);
                  if (nextDelim !== -1 && nextDelim < cursor)
                    nextDelim = input.indexOf(delim, cursor);
                  quoteSearch = input.indexOf(quoteChar, cursor);
                  if (stepIsFunction) {
                    doStep();
                    if (aborted)
                      return returnable();
                  }
                  if (preview && data.length >= preview)
                    return returnable(true);
                  break;
                }
                errors.push({
                  type: "Quotes",
                  code: "InvalidQuotes",
                  message: "Trailing quote on quoted field is malformed",
                  row: data.length,
                  // row has yet to be inserted
                  index: cursor
                });
                quoteSearch++;
                continue;
              }
              continue;
            }
            if (comments && row.length === 0 && input.substring(cursor, cursor + commentsLen) === comments) {
              if (nextNewline === -1)
                return returnable();
              cursor = nextNewline + newlineLen;
              nextNewline = input.indexOf(newline, cursor);
              if (nextDelim !== -1 && nextDelim < cursor)
                nextDelim = input.indexOf(delim, cursor);
              continue;
            }
            if (nextDelim !== -1 && (nextDelim < nextNewline || nextNewline === -1)) {
              row.push(input.substring(cursor, nextDelim));
              cursor = nextDelim + delimLen;
              nextDelim = input.indexOf(delim, cursor);
              continue;
            }
            if (nextNewline !== -1) {
              row.push(input.substring(cursor, nextNewline));
              saveRow(nextNewline + newlineLen);
              if (stepIsFunction) {
                doStep();
                if (aborted)
                  return returnable();
              }
              if (preview && data.length >= preview)
                return returnable(true);
              continue;
            }
            break;
          }
          return finish();
          function pushRow(row2) {
            data.push(row2);
            lastCursor = cursor;
          }
          function extraSpaces(index) {
            var spaceLength = 0;
            if (index !== -1) {
              var textBetweenClosingQuoteAndIndex = input.substring(quoteSearch + 1, index);
              if (textBetweenClosingQuoteAndIndex && textBetweenClosingQuoteAndIndex.trimStart() === "") {
                spaceLength = textBetweenClosingQuoteAndIndex.length;
              }
            }
            return spaceLength;
          }
          function finish(value2) {
            if (ignoreLastRow)
              return returnable();
            if (typeof value2 === "undefined")
              value2 = input.substring(cursor);
            row.push(value2);
            cursor = inputLen;
            pushRow(row);
            if (stepIsFunction)
              doStep();
            return returnable();
          }
          function saveRow(newCursor) {
            cursor = newCursor;
            pushRow(row);
            row = [];
            nextNewline = input.indexOf(newline, cursor);
          }
          function returnable(stopped) {
            if (config.header && !baseIndex && data.length && !headerParsed) {
              const result = data[0];
              const headerCount = /* @__PURE__ */ Object.create(null);
              const usedHeaders = new Set(result);
              let duplicateHeaders = false;
              for (let i2 = 0; i2 < result.length; i2++) {
                let header = stripBom(result[i2]);
                if (isFunction(config.transformHeader))
                  header = config.transformHeader(header, i2);
                if (!headerCount[header]) {
                  headerCount[header] = 1;
                  result[i2] = header;
                } else {
                  let newHeader;
                  let suffixCount = headerCount[header];
                  do {
                    newHeader = `${header}_${suffixCount}`;
                    suffixCount++;
                  } while (usedHeaders.has(newHeader));
                  usedHeaders.add(newHeader);
                  result[i2] = newHeader;
                  headerCount[header] = suffixCount;
                  duplicateHeaders = true;
                  if (renamedHeaders === null) {
                    renamedHeaders = {};
                  }
                  renamedHeaders[newHeader] = header;
                }
                usedHeaders.add(header);
              }
              if (duplicateHeaders) {
                console.warn("Duplicate headers found and renamed.");
              }
              headerParsed = true;
            }
            return {
              data,
              errors,
              meta: {
                delimiter: delim,
                linebreak: newline,
                aborted,
                truncated: !!stopped,
                cursor: lastCursor + (baseIndex || 0),
                renamedHeaders
              }
            };
          }
          function doStep() {
            step(returnable());
            data = [];
            errors = [];
          }
        };
        this.abort = function() {
          aborted = true;
        };
        this.getCharIndex = function() {
          return cursor;
        };
      }
      function newWorker() {
        if (!Papa2.WORKERS_SUPPORTED)
          return false;
        var workerUrl = getWorkerBlob();
        var w = new global.Worker(workerUrl);
        w.onmessage = mainThreadReceivedMessage;
        w.id = workerIdCounter++;
        workers[w.id] = w;
        return w;
      }
      function mainThreadReceivedMessage(e) {
        var msg = e.data;
        var worker = workers[msg.workerId];
        var aborted = false;
        if (msg.error)
          worker.userError(msg.error, msg.file);
        else if (msg.results && msg.results.data) {
          var abort = function() {
            aborted = true;
            completeWorker(msg.workerId, { data: [], errors: [], meta: { aborted: true } });
          };
          var handle = {
            abort,
            pause: notImplemented,
            resume: notImplemented
          };
          if (isFunction(worker.userStep)) {
            for (var i = 0; i < msg.results.data.length; i++) {
              worker.userStep({
                data: msg.results.data[i],
                errors: msg.results.errors,
                meta: msg.results.meta
              }, handle);
              if (aborted)
                break;
            }
            delete msg.results;
          } else if (isFunction(worker.userChunk)) {
            worker.userChunk(msg.results, handle, msg.file);
            delete msg.results;
          }
        }
        if (msg.finished && !aborted)
          completeWorker(msg.workerId, msg.results);
      }
      function completeWorker(workerId, results) {
        var worker = workers[workerId];
        if (isFunction(worker.userComplete))
          worker.userComplete(results);
        worker.terminate();
        delete workers[workerId];
      }
      function notImplemented() {
        throw new Error("Not implemented.");
      }
      function workerThreadReceivedMessage(e) {
        var msg = e.data;
        if (typeof Papa2.WORKER_ID === "undefined" && msg)
          Papa2.WORKER_ID = msg.workerId;
        if (typeof msg.input === "string") {
          global.postMessage({
            workerId: Papa2.WORKER_ID,
            results: Papa2.parse(msg.input, msg.config),
            finished: true
          });
        } else if (global.File && msg.input instanceof File || msg.input instanceof Object) {
          var results = Papa2.parse(msg.input, msg.config);
          if (results)
            global.postMessage({
              workerId: Papa2.WORKER_ID,
              results,
              finished: true
            });
        }
      }
      function copy(obj) {
        if (typeof obj !== "object" || obj === null)
          return obj;
        var cpy = Array.isArray(obj) ? [] : {};
        for (var key in obj)
          cpy[key] = copy(obj[key]);
        return cpy;
      }
      function bindFunction(f, self2) {
        return function() {
          f.apply(self2, arguments);
        };
      }
      function isFunction(func) {
        return typeof func === "function";
      }
      return Papa2;
    });
  }
});

// src/dairy/lactation/analysis/resilience.ts
var INDICATORS = ["log_variance", "lag1_autocorrelation", "skewness"];
function resilienceOf(t, y, baseline, skipped) {
  const deviations = Array.from(y, (value, row) => value - baseline[row]).filter(
    (_, row) => !skipped.some(([first, last]) => t[row] >= first && t[row] <= last)
  );
  const mean_yield = mean(Array.from(y));
  const variance = deviations.length > 2 ? sampleVariance(deviations) : NaN;
  if (!(variance > 0)) return { log_variance: NaN, lag1_autocorrelation: NaN, skewness: NaN, mean_yield };
  const centre = mean(deviations);
  const lagged = deviations.slice(1).reduce((sum, value, row) => sum + (value - centre) * (deviations[row] - centre), 0);
  return {
    log_variance: Math.log(variance),
    lag1_autocorrelation: lagged / (variance * (deviations.length - 1)),
    skewness: sampleSkewness(deviations),
    mean_yield
  };
}
function screenHerd(herd, mostDeviations) {
  const describe2 = (animals, indicator) => {
    const values = animals.map((animal) => animal[indicator]).filter(Number.isFinite).sort((a, b) => a - b);
    return {
      indicator,
      mean: values.length ? mean(values) : NaN,
      sd: values.length > 1 ? sampleStandardDeviation(values) : NaN,
      min: values[0] ?? NaN,
      max: values.at(-1) ?? NaN
    };
  };
  const norms = INDICATORS.map((indicator) => describe2(herd, indicator));
  const isRemoved = herd.map(
    (animal) => norms.some(
      (norm) => Number.isNaN(animal[norm.indicator]) || Math.abs(animal[norm.indicator] - norm.mean) > mostDeviations * norm.sd
    )
  );
  const kept = herd.filter((_, index) => !isRemoved[index]);
  return {
    isRemoved,
    statistics: [...INDICATORS, "mean_yield"].map((indicator) => describe2(kept, indicator))
  };
}

// src/files/csv/format.ts
var import_papaparse = __toESM(require_papaparse(), 1);
function csvCell(cell) {
  if (typeof cell === "number") return Number.isNaN(cell) ? "NA" : String(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (cell === void 0) return "NA";
  return /^\w*$/.test(cell) ? cell : import_papaparse.default.unparse([[cell]], { escapeFormulae: /^[=+\-@\t\r]/ });
}
function csvLine(cells) {
  return `${cells.every(Number.isFinite) ? JSON.stringify(cells).slice(1, -1) : cells.map(csvCell).join(",")}
`;
}
function formatCsv(columns, rows) {
  return [columns, ...rows].map(csvLine).join("");
}

// src/dairy/lactation/output/summary.ts
var rankingOf = (scheme) => scheme === "SMA" ? "AIC" : scheme;

// src/dairy/lactation/output/process-animal.ts
import { join } from "node:path";

// src/dairy/lactation/analysis/episode.ts
var DEFAULT_MILK_LOSS = {
  rec_mode: "pctbase",
  rec: 1,
  tol: 0.05,
  stick: 3,
  drop_pct: 0.1,
  min_len: 1,
  slope_days: 3,
  dim_start: 1,
  dim_end: 305
};
var deficitOf = ({ y, baseline }) => baseline - y;
function hasRecovered(day, deepestDeficit, { rec_mode, rec, tol }) {
  if (rec_mode === "pctbase") return day.y >= rec * day.baseline;
  if (rec_mode === "band") return Math.abs(deficitOf(day)) <= tol * day.baseline;
  return deepestDeficit - deficitOf(day) >= rec * deepestDeficit;
}
function episodeOf(days, nadir, measured) {
  const { recovery_DIM, peak_drop_pct, anchor_ref, ...rest } = measured;
  const amplitude = anchor_ref - nadir.y;
  return {
    start_DIM: days[0].t,
    end_DIM: days.at(-1).t,
    nadir_DIM: nadir.t,
    recovery_DIM,
    peak_drop_pct,
    anchor_ref,
    amplitude_anchor: amplitude,
    ...rest,
    prod_decline_slope_amp: measured.decline_slope * amplitude,
    prod_recovery_slope_TTB: measured.recovery_slope * measured.TTB_days,
    days_to_nadir: nadir.t - days[0].t,
    days_from_nadir_to_recovery: recovery_DIM - nadir.t
  };
}
function lossesOf(days, gapOf, lossOf) {
  const shortfall = (day) => Math.max(0, deficitOf(day));
  const stretches = days.slice(1).map((next, index) => ({ day: days[index], next, gap: gapOf(next.t - days[index].t) }));
  return {
    ML_per_event: stretches.reduce((sum, { day, gap }) => sum + lossOf(day) * gap, lossOf(days.at(-1))),
    AUC_deviation: stretches.length ? stretches.reduce((sum, { day, next, gap }) => sum + gap * (shortfall(day) + shortfall(next)) / 2, 0) : shortfall(days[0])
  };
}

// src/dairy/lactation/analysis/package-episodes.ts
function packageEpisodes(days, settings) {
  const episodes = [];
  const isBelow = (day) => deficitOf(day) > 0;
  for (let start = 0; start < days.length; start++) {
    if (!isBelow(days[start])) continue;
    let [nadir, end, passes] = [start, start + 1, 0];
    for (; end < days.length && isBelow(days[end]); end++) {
      if (deficitOf(days[end]) > deficitOf(days[nadir])) nadir = end;
      passes = hasRecovered(days[end], deficitOf(days[nadir]), settings) ? passes + 1 : 0;
      if (passes >= Math.max(1, settings.stick)) break;
    }
    const own = days.slice(start, end + 1);
    const anchor = days.findLastIndex((day, row) => row < start && !isBelow(day));
    const reference = days[anchor < 0 ? start : anchor].baseline;
    const drop = Math.max(...own.filter(isBelow).map(({ y }) => (reference - y) / reference));
    if (own.filter(isBelow).length >= settings.min_len && drop >= settings.drop_pct) {
      const low = days[nadir];
      const recovery = days[end]?.t ?? NaN;
      const amplitude = reference - low.y;
      const halfway = amplitude > 1e-8 ? days.slice(nadir + 1, end + 1).find(({ y }) => y >= reference - amplitude / 2) : void 0;
      const measured = {
        recovery_DIM: recovery,
        peak_drop_pct: drop,
        anchor_ref: reference,
        ...lossesOf(own, (gap) => Math.max(1, Math.trunc(gap)), deficitOf),
        TTB_days: recovery - low.t,
        t_half_anchor_days: (halfway?.t ?? NaN) - low.t,
        decline_slope: slopeOver(days, anchor, nadir),
        recovery_slope: slopeOver(days, nadir, end)
      };
      episodes.push(episodeOf(own, low, measured));
    }
    start = end;
  }
  return episodes;
}
function slopeOver(days, from, to) {
  if (!days[from] || !days[to] || days[from].t === days[to].t) return NaN;
  return linearRegression(days.slice(from, to + 1).map(({ t, y }) => [t - days[from].t, y])).m;
}

// src/dairy/lactation/analysis/milk-loss.ts
function milkLossEpisodes(records, settings, conventions) {
  const days = records.filter(({ t, y, baseline }) => t >= settings.dim_start && t <= settings.dim_end && !Number.isNaN(y + baseline)).sort((a, b) => a.t - b.t);
  if (conventions.packageEpisodes) return packageEpisodes(days, settings);
  const episodes = [];
  const stick = Math.max(1, settings.stick);
  for (let start = 0; start < days.length; start++) {
    if (deficitOf(days[start]) <= 0) continue;
    let [deepest, row, passes] = [deficitOf(days[start]), start, 0];
    while (passes < stick && ++row < days.length) {
      deepest = Math.max(deepest, deficitOf(days[row]));
      const isOver = hasRecovered(days[row], deepest, settings) || settings.rec_mode === "band" && deficitOf(days[row]) <= 0;
      passes = isOver ? passes + 1 : 0;
    }
    const recovery = passes === stick ? row - stick + 1 : void 0;
    const own = days.slice(start, recovery === void 0 ? void 0 : recovery + 1);
    const episode = describe(own, days, recovery === void 0 ? NaN : days[recovery].t, settings);
    if (longestRunBelow(own) >= settings.min_len && episode.peak_drop_pct >= settings.drop_pct) episodes.push(episode);
    start = row;
  }
  return episodes;
}
function longestRunBelow(days) {
  let run = 0;
  return days.reduce((longest, day) => Math.max(longest, run = deficitOf(day) > 0 ? run + 1 : 0), 0);
}
function describe(own, all, recoveryDay, settings) {
  const first = own[0];
  const nadir = own.reduce((lowest, day) => day.y < lowest.y ? day : lowest);
  const amplitude = first.baseline - nadir.y;
  const after = all.slice(all.indexOf(nadir));
  const stick = Math.max(1, settings.stick);
  const isInBand = (day) => day !== void 0 && hasRecovered(day, 0, { ...settings, rec_mode: "band" });
  const settled = after.find(
    (_, row) => Array.from({ length: stick }, (__, ahead) => after[row + ahead]).every(isInBand)
  );
  const slope = (from, limit) => {
    const to = own.findLast(({ t }) => t <= from.t + settings.slope_days);
    const end = to.t >= limit.t ? limit : to;
    return end.t > from.t ? (end.y - from.y) / (end.t - from.t) : NaN;
  };
  return episodeOf(own, nadir, {
    recovery_DIM: recoveryDay,
    peak_drop_pct: amplitude / first.baseline,
    anchor_ref: first.baseline,
    ...lossesOf(
      own,
      (gap) => gap,
      (day) => Math.max(0, deficitOf(day))
    ),
    TTB_days: (settled?.t ?? NaN) - nadir.t,
    t_half_anchor_days: (after.find(({ y }) => y >= first.baseline - amplitude / 2)?.t ?? NaN) - nadir.t,
    decline_slope: slope(first, nadir),
    recovery_slope: slope(nadir, own.at(-1))
  });
}
function summariseEpisodes(episodes) {
  const known = (key) => episodes.map((episode) => episode[key]).filter(Number.isFinite);
  const total = (key) => known(key).reduce((sum, value) => sum + value, 0);
  const typical = (key, average = mean) => known(key).length ? average(known(key)) : NaN;
  return {
    n_episodes: episodes.length,
    total_ML: total("ML_per_event"),
    total_auc_dev: total("AUC_deviation"),
    total_days: total("end_DIM") - total("start_DIM"),
    mean_amp: typical("amplitude_anchor"),
    mean_thalf: typical("t_half_anchor_days"),
    median_ttb: typical("TTB_days", median),
    mean_prod_decline_slope_amp: typical("prod_decline_slope_amp"),
    mean_prod_recovery_slope_TTB: typical("prod_recovery_slope_TTB")
  };
}

// src/dairy/lactation/analysis/deviations.ts
var DEFAULT_SKIPPED_DAYS = [
  [1, 7],
  [203, 210]
];
function deviationsOf({ animal, ensembles, predict }, settings) {
  const { time_unit: unit = "day", ensemble = "AIC", impute_days: [first, last] = [1, STANDARD_DAYS] } = settings;
  const conventions = conventionsOf(settings.compat);
  const records = rowsInTime(animal.t).map((row) => ({
    row,
    t: animal.t[row] * DAYS_PER_UNIT[unit],
    y: animal.y[row],
    baseline: ensembles[ensemble][row]
  }));
  const column = (key) => records.map((record) => record[key]);
  const days = Float64Array.from({ length: Math.max(0, last - first + 1) }, (_, day) => first + day);
  const predicted = predict(
    days.map((day) => day / DAYS_PER_UNIT[unit]),
    "BIC"
  );
  const observed = new Map(
    records.toReversed().map(({ t, y, row }) => [t, conventions.packageImputation ? ensembles.BIC[row] : y])
  );
  return {
    resilience: resilienceOf(
      column("t"),
      column("y"),
      column("baseline"),
      settings.resilience_skip_days ?? DEFAULT_SKIPPED_DAYS
    ),
    episodes: milkLossEpisodes(records, { ...DEFAULT_MILK_LOSS, ...settings.milk_loss }, conventions),
    imputed: Array.from(days, (DIM, index) => ({
      DIM,
      MY_ensem: predicted[index],
      MY_real: observed.get(DIM) ?? NaN
    }))
  };
}

// src/dairy/lactation/output/animal-figures.ts
var BEST = 5;
var PANELS = 12;
var MOST_CORRELATED = 16;
var timeAxis = (unit) => ({
  label: unit ? `${unit[0].toUpperCase()}${unit.slice(1)}s in milk` : "Time in milk"
});
function modelBars(label, entries, from = 0) {
  const known = entries.filter(([, value]) => Number.isFinite(value));
  const layer = {
    kind: "bars",
    x: [...known.keys()],
    y: known.map(([, value]) => value),
    base: known.map(() => from)
  };
  return { x: { names: known.map(([name]) => name) }, y: { label }, layers: [layer] };
}
function animalFigures(result, scheme, unit, episodes) {
  const { animal, curves, ensembles } = result;
  const rows = rowsInTime(animal.t);
  const inTime = (values) => rows.map((row) => values[row]);
  const [t, y] = [inTime(animal.t), inTime(animal.y)];
  const ranked = curves.toSorted((a, b) => a.metrics.rss - b.metrics.rss);
  const distinct = ranked.filter(
    (curve, rank) => ranked.findIndex(({ model }) => (model.sameAs ?? model.name) === (curve.model.sameAs ?? curve.model.name)) === rank
  );
  const best = distinct[0];
  const residualsOf = ({ fitted }) => inTime(fitted).map((value, row) => value - y[row]);
  const records = { kind: "points", colour: "muted", x: t, y, radius: t.length > 60 ? 2 : 4 };
  const curveOf = ({ fitted, model }) => ({
    kind: "line",
    label: model.name,
    x: t,
    y: withGaps(inTime(fitted)),
    width: 1.8
  });
  const overTime = (layers, label = "Daily yield") => ({ x: timeAxis(unit), y: { label }, layers });
  const zero = { kind: "rule", axis: "y", at: 0, colour: "muted" };
  const figure = (title, panels, more) => ({
    title: `${animal.id.slice(0, 60)}: ${title}`,
    panels,
    ...more
  });
  const grid = (title, panelOf) => {
    const panels = distinct.slice(0, PANELS).map((curve, rank) => ({
      title: `${rank + 1}. ${curve.model.name}, R\xB2 ${formatNumber(curve.metrics.R_squared, 3)}`,
      legend: "none",
      layers: panelOf(curve)
    }));
    return figure(title, panels, { columns: Math.min(4, panels.length), width: 1200, height: 780, fontSize: 12 });
  };
  const bars = (label, key, sign = 1) => {
    const entries = curves.map(({ model, metrics }) => [model.name, metrics[key]]).sort((a, b) => sign * (a[1] - b[1]));
    const isCriterion = key === "AIC" || key === "BIC";
    const panel = modelBars(
      isCriterion ? `${label} above the least` : label,
      isCriterion ? entries.map(([name, value]) => [name, value - entries[0][1]]) : entries
    );
    return figure(label, [key === "R_squared" ? { ...panel, y: { label, min: 0, max: 1 } } : panel], { width: 1200 });
  };
  const baseline = {
    kind: "line",
    label: `${scheme} ensemble`,
    colour: "expected",
    x: t,
    y: withGaps(inTime(ensembles[scheme])),
    width: 2.5
  };
  const inUnit = (day) => day / DAYS_PER_UNIT[unit ?? "day"];
  const losses = episodes.map(({ start_DIM, end_DIM }, index) => ({
    kind: "span",
    colour: "actual",
    label: index ? void 0 : "Milk loss",
    from: inUnit(start_DIM - 0.5),
    to: inUnit(end_DIM + 0.5)
  }));
  const peaks = ranked.map(({ model, fitted, yields }) => [
    model.name,
    unit ? yields.peak_yield : fitted.reduce((most, value) => Math.max(most, value))
  ]);
  return {
    "01-all-models": figure("all models", [{ ...overTime([records, ...distinct.map(curveOf)]), legend: "right" }], {
      width: 1200,
      height: 700,
      fontSize: 12
    }),
    "02-best-models": figure(`the ${Math.min(BEST, distinct.length)} best models`, [
      overTime([records, ...distinct.slice(0, BEST).map(curveOf)])
    ]),
    "03-ranked-panels": grid("models by rank", (curve) => [records, { ...curveOf(curve), colour: 0 }]),
    "04-residuals-over-time": grid("residuals, predicted minus actual", (curve) => [
      zero,
      { kind: "points", x: t, y: residualsOf(curve), radius: 2 }
    ]),
    "05-residual-diagnostics": figure(
      `residuals of ${best.model.name}`,
      residualPanels(inTime(best.fitted), residualsOf(best), zero),
      { columns: 2 }
    ),
    "06-residual-spread": figure(
      "spread of the residuals",
      [
        {
          x: { names: distinct.map(({ model }) => model.name) },
          y: { label: "Predicted minus actual" },
          layers: [{ kind: "boxes", label: "Residuals", samples: distinct.map(residualsOf) }],
          legend: "none"
        }
      ],
      { width: 1200 }
    ),
    "07-bubbles": figure("fit against parsimony", [bubbles(distinct.slice(0, PANELS))], {
      subtitle: "The best models. A bubble grows with the number of parameters."
    }),
    "08-r-squared": bars("R\xB2", "R_squared", -1),
    "09-rmse": bars("RMSE", "RMSE"),
    "10-aic": bars("AIC", "AIC"),
    "11-bic": bars("BIC", "BIC"),
    "12-durbin-watson": bars("Durbin-Watson", "Durbin_Watson", -1),
    "13-correlations": figure(
      "correlation of the fitted values",
      [heatmap(distinct.slice(0, MOST_CORRELATED), animal.y)],
      { width: 1100, height: 800, fontSize: 12 }
    ),
    "14-peak-yield": figure("peak yield", [modelBars("Peak yield", peaks)], { width: 1200 }),
    "15-peak-day": figure(
      "day of the peak",
      [
        modelBars(
          "Day",
          ranked.map(({ model, yields }) => [model.name, yields.peak_day])
        )
      ],
      { width: 1200, subtitle: unit ? void 0 : "The time unit is in doubt, so no day is given." }
    ),
    ensemble: figure("the ensemble", [overTime([{ ...records, label: "Records" }, baseline])]),
    "milk-loss": figure("milk-loss episodes", [
      overTime([...losses, { kind: "line", label: "Records", colour: "muted", x: t, y, width: 1.2 }, baseline])
    ])
  };
}
function residualPanels(fitted, residuals, zero) {
  const sorted = residuals.toSorted((a, b) => a - b);
  const normal = sorted.map((_, rank) => probit((rank + 0.5) / sorted.length));
  const deviation = Math.sqrt(sorted.reduce((sum, value) => sum + value * value, 0) / sorted.length);
  const ends = [normal[0], normal.at(-1)];
  return [
    {
      x: { label: "Fitted yield" },
      y: { label: "Predicted minus actual" },
      layers: [zero, { kind: "points", x: fitted, y: residuals }]
    },
    {
      x: { label: "Normal quantile" },
      y: { label: "Residual" },
      layers: [
        { kind: "line", colour: "muted", dashed: true, x: ends, y: ends.map((z) => z * deviation) },
        { kind: "points", x: normal, y: sorted }
      ]
    }
  ];
}
function bubbles(curves) {
  const errors = curves.map(({ metrics }) => metrics.RMSE);
  const margin = 0.08 * (Math.max(...errors) - Math.min(...errors)) || 0.01;
  const layers = curves.map(({ model, metrics, parameters }) => ({
    kind: "points",
    label: model.name,
    x: [metrics.RMSE],
    y: [metrics.AIC],
    radius: 3 * Object.keys(parameters).length
  }));
  return {
    x: { label: "RMSE", min: Math.min(...errors) - margin, max: Math.max(...errors) + margin },
    y: { label: "AIC" },
    legend: "right",
    layers
  };
}
function heatmap(curves, observed) {
  const names = ["Records", ...curves.map(({ model }) => model.name)];
  const series = [observed, ...curves.map(({ fitted }) => fitted)].map((values) => Array.from(values));
  const axis = { names, min: -0.5, max: names.length - 0.5 };
  return {
    x: axis,
    y: { ...axis, reversed: true },
    grid: false,
    layers: [{ kind: "cells", rows: series.map((a) => withGaps(series.map((b) => sampleCorrelation(a, b)))) }]
  };
}

// src/dairy/lactation/output/tables.ts
var METRICS = ["R_squared", "Adj_R_squared", "AIC", "BIC", "RMSE", "Durbin_Watson"];
var YIELDS = ["peak_yield", "peak_day", "yield_305"];
var ensembleHeading = (scheme) => scheme === "SMA" ? scheme : `${scheme === "RMSPE" ? "Weight" : "weight"}_${scheme}`;
function ofRecords(records, columns = Object.keys(records[0] ?? {})) {
  return { columns, rows: records.map((record) => Object.values(record)) };
}
function fitsTable(result, models) {
  const metrics = ["rss", "AIC", "BIC", "RMSPE", "MAE", "R_squared", "Adj_R_squared", "RMSE", "Durbin_Watson"];
  const rows = models.map((model) => {
    const curve = "curves" in result ? result.curves.find((each) => each.model === model) : void 0;
    const failure = result.failures.find((each) => each.model === model);
    const count = curve ? Object.keys(curve.parameters).length : failure?.parameterCount;
    const numbers = [...metrics.map((key) => curve?.metrics[key]), ...YIELDS.map((key) => curve?.yields[key])];
    return [model.name, curve !== void 0, count, ...numbers, result.animal.t.length, failure?.reason ?? ""];
  });
  return { columns: ["model", "converged", "n_params", ...metrics, ...YIELDS, "n_records", "reason"], rows };
}
function animalTables({ animal, curves }, models, mostParameters) {
  const places = Array.from({ length: mostParameters }, (_, place) => place);
  const padded = (values) => places.map((place) => Object.values(values)[place]);
  const fits = models.map((model) => curves.find((curve) => curve.model === model)?.fitted);
  const rounded = (value) => Math.round(value * 1e6) / 1e6;
  const byRecord = (leading, base) => Array.from(animal.t.keys(), (row) => {
    const cells = leading.map((column) => column[row]);
    for (const fitted of fits) cells.push(fitted ? rounded(fitted[row] - (base?.[row] ?? 0)) : NaN);
    return cells;
  });
  return {
    parameters: {
      columns: [
        "Model",
        "Parameters",
        ...places.map((place) => `Param_${place + 1}`),
        ...places.map((place) => `SE_${place + 1}`)
      ],
      rows: curves.map(({ model, parameters, standardErrors }) => [
        model.name,
        Object.keys(parameters).join(" "),
        ...padded(parameters),
        ...padded(standardErrors)
      ])
    },
    predictions: {
      columns: ["Days", "Actual", ...models.map(({ name }) => `${name}_Pred`)],
      rows: byRecord([animal.t, animal.y])
    },
    residuals: {
      columns: ["Days", ...models.map(({ name }) => name)],
      rows: byRecord([animal.t], animal.y)
    },
    metrics: {
      columns: ["Model", ...METRICS, ...YIELDS],
      rows: curves.toSorted((a, b) => a.metrics.rss - b.metrics.rss).map(({ model, metrics, yields }) => [
        model.name,
        ...METRICS.map((key) => metrics[key]),
        ...YIELDS.map((key) => yields[key])
      ])
    }
  };
}
function ensembleTables({ animal, curves, weights, ranks, ensembles }) {
  return {
    weights: {
      columns: [
        "Model",
        "same_as",
        ...RANKED_SCHEMES.map((scheme) => `${scheme}_weight`),
        ...RANKED_SCHEMES.map((scheme) => `${scheme}_rank`)
      ],
      rows: curves.map(({ model }, index) => [
        model.name,
        model.sameAs ?? "",
        ...[weights, ranks].flatMap((table) => RANKED_SCHEMES.map((scheme) => table[scheme][index]))
      ])
    },
    ensembles: {
      columns: ["DIM", "DMY", ...SCHEMES.map(ensembleHeading)],
      rows: Array.from(animal.t, (time, row) => [
        time,
        animal.y[row],
        ...SCHEMES.map((scheme) => ensembles[scheme][row])
      ])
    }
  };
}
function deviationTables({ episodes, imputed }) {
  return {
    imputed: ofRecords(imputed, ["DIM", "MY_ensem", "MY_real"]),
    milk_loss_summary: ofRecords([summariseEpisodes(episodes)]),
    ...episodes.length > 0 && {
      milk_loss_episodes: ofRecords(episodes.map((episode, index) => ({ episode_index: index + 1, ...episode })))
    }
  };
}

// src/dairy/lactation/output/process-animal.ts
var MOST_PARAMETERS = 7;
async function writeFigures(folder, figures) {
  for (const [name, figure] of Object.entries(figures))
    writeFile(join(folder, `${name}.png`), await drawFigure(figure));
}
async function processAnimal({ animal, settings, folder, drawsFigures }) {
  const { ensemble = "AIC", time_unit: unit, knots = [] } = settings;
  const models = chosenModels(settings, keyAlone);
  const result = curvesOf(animal, models, settings);
  const summary = {
    id: animal.id,
    records: animal.t.length,
    notes: animal.notes,
    models: [],
    lines: {}
  };
  const idCell = `${csvCell(animal.id)},`;
  function add(tables, isOwnToo = false) {
    for (const [name, { columns, rows: rows2 }] of Object.entries(tables)) {
      const [header, lines] = [csvLine(columns), rows2.map(csvLine)];
      if (isOwnToo) writeFile(join(folder, `${name}.csv`), header + lines.join(""));
      summary.lines[name] = {
        header: `ID,${header}`,
        body: Buffer.from(lines.length ? idCell + lines.join(idCell) : "")
      };
    }
  }
  add({ fits: fitsTable(result, models) });
  if ("skipped" in result) return { ...summary, skipped: result.skipped };
  add(animalTables(result, models, Math.max(MOST_PARAMETERS, knots.length + 2)), true);
  add(ensembleTables(result));
  const deviations = unit && deviationsOf(result, settings);
  if (deviations) add(deviationTables(deviations));
  if (drawsFigures) await writeFigures(folder, animalFigures(result, ensemble, unit, deviations?.episodes ?? []));
  const ranks = result.ranks[rankingOf(ensemble)];
  const best = result.curves[ranks.indexOf(1)];
  const rows = rowsInTime(animal.t);
  return {
    ...summary,
    models: result.curves.map(({ model, metrics: { R_squared, RMSE } }, index) => ({
      name: model.name,
      R_squared,
      RMSE,
      rank: ranks[index]
    })),
    best: { name: best.model.name, t: rows.map((row) => animal.t[row]), fitted: rows.map((row) => best.fitted[row]) },
    yields: result.yields,
    resilience: deviations?.resilience
  };
}

export {
  DEFAULT_MILK_LOSS,
  milkLossEpisodes,
  screenHerd,
  deviationsOf,
  formatCsv,
  timeAxis,
  rankingOf,
  writeFigures,
  processAnimal
};
